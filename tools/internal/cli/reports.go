package cli

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"

	hostprofile "github.com/pkg/profile"

	"pdp10/monitor"
	"pdp10/tools/internal/diagnose/profile"
)

// startReports gets ready for the reports that the flags ask for. The function that it returns writes them.
func (o *jobOptions) startReports(c *monitor.Config) (finish func(*monitor.Job) error, err error) {
	if err := files.Plan(o.stats, o.profile); err != nil {
		return nil, err
	}
	finishHostProfile, err := startHostProfile(o.hostProfile)
	if err != nil {
		return nil, err
	}
	var profiler *profile.Profiler
	if o.profile != "" {
		profiler = profile.New()
		c.Execute = profiler.Execute
	}
	return func(job *monitor.Job) error {
		err := finishHostProfile()
		if profiler != nil {
			err = errors.Join(err, writeProfile(o.profile, profiler, job))
		}
		if o.stats != "" {
			stats, _ := json.Marshal(map[string]uint64{"instructions": job.CPU.Instructions, "ka10_ns": job.CPU.Time})
			err = errors.Join(err, files.Write(o.stats, append(stats, '\n')))
		}
		return err
	}, nil
}

func writeProfile(path string, profiler *profile.Profiler, job *monitor.Job) error {
	data, err := profiler.Encode(job)
	if err != nil {
		return about(path, err)
	}
	return files.Write(path, data)
}

var hostProfiles = map[string]func(*hostprofile.Profile){"cpu": hostprofile.CPUProfile, "mem": hostprofile.MemProfile}

// startHostProfile profiles the emulator itself, if kind is not empty. Package profile
// would overwrite any file of the same name, so it works in a temporary directory.
func startHostProfile(kind string) (finish func() error, err error) {
	if kind == "" {
		return func() error { return nil }, nil
	}
	name := kind + ".pprof"
	if err := files.Plan(name); err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "pdp10-profile-")
	if err != nil {
		return nil, err
	}
	running := hostprofile.Start(hostProfiles[kind], hostprofile.ProfilePath(dir), hostprofile.NoShutdownHook, hostprofile.Quiet)
	return func() error {
		defer os.RemoveAll(dir)
		running.Stop()
		data, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return err
		}
		return files.Write(name, data)
	}, nil
}
