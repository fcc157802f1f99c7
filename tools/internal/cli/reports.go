package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"runtime/pprof"

	"pdp10/monitor"
	"pdp10/tools/internal/profile"
)

// startReports gets ready for the reports that the flags ask for. The function that it returns writes them.
func (o *jobOptions) startReports(c *monitor.Config) (finish func(*monitor.Job) error, err error) {
	hostFile, hostData := "", &bytes.Buffer{}
	if o.hostProfile != "" {
		hostFile = o.hostProfile + ".pprof"
	}
	if err := files.Plan(o.stats, o.profile, hostFile); err != nil {
		return nil, err
	}
	if o.hostProfile == "cpu" {
		err = pprof.StartCPUProfile(hostData)
	}
	var profiler *profile.Profiler
	if o.profile != "" {
		profiler = profile.New()
		c.Execute = profiler.Execute
	}
	return func(job *monitor.Job) (err error) {
		switch o.hostProfile {
		case "cpu":
			pprof.StopCPUProfile()
			err = files.Write(hostFile, hostData.Bytes())
		case "mem":
			err = errors.Join(pprof.Lookup("allocs").WriteTo(hostData, 0), files.Write(hostFile, hostData.Bytes()))
		}
		if profiler != nil {
			err = errors.Join(err, files.Write(o.profile, profiler.Encode(job)))
		}
		if o.stats != "" {
			stats, _ := json.Marshal(map[string]uint64{"instructions": job.CPU.Instructions, "ka10_ns": job.CPU.Time})
			err = errors.Join(err, files.Write(o.stats, append(stats, '\n')))
		}
		return err
	}, err
}
