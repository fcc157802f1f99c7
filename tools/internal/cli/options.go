package cli

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"pdp10/monitor"
	"pdp10/monitor/text"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/originals"
	"pdp10/tools/internal/run/session"
	"pdp10/tools/internal/run/system"
	"pdp10/tools/internal/toolchain"
)

// jobOptions are the flags of every command that runs the machine.
type jobOptions struct {
	stats, engine, charset, speed, limit, trace, profile, hostProfile, core string
	underscore                                                              string
	mounts                                                                  []string
	echo, upperCase, readOnly                                               bool

	mounted    map[string][]volume.Volume // once config has been called
	monitor    string
	systemName string
	system     *system.System // once chooseSystem has been called
}

func (o *jobOptions) registerSystem(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.systemName, "system", "reconstructed", "use this `SYSTEM`: reconstructed (ours) or original (see \"pdp10 originals\")")
}

func (o *jobOptions) chooseSystem() (err error) {
	if o.system == nil {
		o.system, err = systemNamed(o.systemName)
	}
	return err
}

// systemNamed returns the system of that name, or by default ours.
func systemNamed(name string) (*system.System, error) {
	switch strings.ToLower(name) {
	case "", "reconstructed":
		return system.Reconstructed, nil
	case "original":
		store, err := originals.UserStore()
		if err != nil {
			return nil, err
		}
		installed, err := store.Open()
		return &system.System{Files: installed, Original: true}, err
	}
	return nil, fmt.Errorf("--system %s: use reconstructed or original", name)
}

func (o *jobOptions) register(cmd *cobra.Command) {
	o.registerSystem(cmd)
	f := cmd.Flags()
	f.StringVar(&o.stats, "stats", "", "write instructions and ka10_ns as JSON to `FILE`, however the job ends")
	f.StringVar(&o.engine, "engine", "", "use this `ENGINE`: interpret, or native for the JIT (default: the fastest available)")
	f.StringVar(&o.core, "core", "", "start with `K` words of core, in units of 1024, up to 256")
	f.StringArrayVar(&o.mounts, "mount", nil, "put a host folder or a tape image on a device or a disk area, as `DEV=PATH`: DSK=games.tap, 1,DAV=dave")
	f.StringVar(&o.charset, "charset", "auto", "use this character `SET`: SAIL (Stanford's), ASCII, or auto to choose by the program")
	f.StringVar(&o.underscore, "underscore", "auto", "read _ in sources as this `SIGN`: arrow (assignment), underbar (part of a name), or auto")
	f.StringVar(&o.monitor, "monitor", "auto", "serve the calls of this `MONITOR`: tops10, waits (Stanford's), or auto for waits with a .DMP file")
	f.BoolVar(&o.echo, "echo", false, "show piped input in the transcript")
	f.BoolVar(&o.upperCase, "upper-case", false, "type small letters as capitals, as on a Teletype")
	f.StringVar(&o.speed, "speed", "max", "run at this `SPEED`: max, or ka10 for that of the real machine")
	f.StringVar(&o.limit, "limit", "", "fail after `N` instructions, or so much KA10 time: 5000000, 90s")
	f.StringVar(&o.trace, "trace", "", "show this `KIND` of event on standard error: calls (to the monitor) or grammar (of MLISP2)")
	f.BoolVar(&o.readOnly, "read-only", false, "change no file of the host; the program still sees its own changes")
	f.StringVar(&o.profile, "profile", "", "write a pprof profile of the guest, in KA10 time, to `FILE`")
	f.StringVar(&o.hostProfile, "host-profile", "", "write this `KIND` of profile of the emulator itself: cpu or mem")
}

// choice returns value in lower case, if it is one of those allowed or empty.
func choice(flag, value string, allowed ...string) (string, error) {
	for _, a := range append(allowed, "") {
		if strings.EqualFold(value, a) {
			return a, nil
		}
	}
	return "", fmt.Errorf("--%s %s: use %s", flag, value, strings.Join(allowed, " or "))
}

// coreSize returns the size asked for in K, or 0.
func (o *jobOptions) coreSize() (int, error) {
	if o.core == "" {
		return 0, nil
	}
	k, err := strconv.Atoi(strings.TrimRight(o.core, "kK"))
	if err != nil || k < 1 || k > monitor.MaxCore {
		return 0, fmt.Errorf("--core %s: give a number of K from 1 to %d", o.core, monitor.MaxCore)
	}
	return k, nil
}

// config turns the flags into all of a job's configuration but its terminal.
func (o *jobOptions) config() (c monitor.Config, err error) {
	for _, check := range []struct {
		flag    string
		value   *string
		allowed []string
	}{
		{"engine", &o.engine, []string{"interpret", "native"}},
		{"monitor", &o.monitor, []string{"auto", "tops10", "waits"}},
		{"speed", &o.speed, []string{"ka10", "max"}},
		{"trace", &o.trace, []string{"calls", "grammar"}},
		{"host-profile", &o.hostProfile, []string{"cpu", "mem"}},
	} {
		if *check.value, err = choice(check.flag, *check.value, check.allowed...); err != nil {
			return c, err
		}
	}
	// With piped input the day starts at noon, so that a run can be repeated.
	year, month, day := time.Now().Date()
	c = monitor.Config{Native: o.engine != "interpret", Paced: o.speed == "ka10", Log: messages, Epoch: time.Date(year, month, day, 12, 0, 0, 0, time.UTC)}
	c.Decoder, c.Tools = language.Decoder, toolchain.Tools{}
	switch o.monitor {
	case "tops10":
		c.Monitor = monitor.TOPS10
	case "waits":
		c.Monitor = monitor.WAITS
	}
	if o.trace == "calls" {
		c.Trace = messages
	}
	if c.Charset, err = text.ParseCharset(o.charset); err != nil {
		return c, err
	}
	if c.Underscore, err = text.ParseUnderscore(o.underscore); err != nil {
		return c, err
	}
	if n, err := strconv.ParseFloat(o.limit, 64); err == nil && n >= 1 && n < 1<<63 {
		c.MaxInstructions = uint64(n)
	} else if d, err := time.ParseDuration(o.limit); err == nil && d > 0 {
		c.MaxTime = d
	} else if o.limit != "" {
		return c, fmt.Errorf("--limit %s: give a number of instructions, or a KA10 time such as 90s", o.limit)
	}
	if err = o.chooseSystem(); err != nil {
		return c, err
	}
	c.Mounts, err = o.volumes()
	o.mounted = c.Mounts
	if o.readOnly {
		c.Mounts = session.ReadOnly(c.Mounts)
	}
	return c, err
}

// volumes opens the folders. One mounted on SYS: is searched before the system's files.
func (o *jobOptions) volumes() (map[string][]volume.Volume, error) {
	mounts := map[string][]volume.Volume{}
	for _, mount := range o.mounts {
		name, path, ok := strings.Cut(mount, "=")
		name = strings.ToUpper(strings.Trim(name, ":[]()"))
		if !ok || name == "" || len(name) > 6 && !strings.Contains(name, ",") {
			return nil, fmt.Errorf("--mount %s: write DEV=DIR, with a device name of at most six characters", mount)
		}
		folder, err := openMount(path)
		if err != nil {
			return nil, fmt.Errorf("--mount %s: %w", mount, err)
		}
		mounts[name] = append(mounts[name], folder)
	}
	if here, err := volume.OpenFolder("."); err == nil && mounts["DSK"] == nil {
		mounts["DSK"] = []volume.Volume{here}
	}
	mounts["SYS"] = append(mounts["SYS"], volume.ReadOnly{FS: o.system.Files})
	if tools := originals.UserTools(); tools != nil && !o.system.Original {
		mounts["SYS"] = append(mounts["SYS"], tools)
	}
	return mounts, nil
}
