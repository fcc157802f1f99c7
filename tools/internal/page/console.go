package page

import (
	"strings"
	"sync/atomic"
	"time"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/monitor/volume"
)

// A console is the terminal at the monitor's prompt, with its switches and its lights.
type console struct {
	keys             *queue
	offers           *offers
	paced, diskFirst atomic.Bool
}

func (m *Machine) theConsole() *console {
	if m.console == nil {
		m.console = &console{keys: newQueue(nil), offers: &offers{disk: m.Disk, aliases: map[string]string{}}}
		go m.attend(m.console)
	}
	return m.console
}

// attend runs one job after another at the terminal.
func (m *Machine) attend(c *console) {
	const toShowByte = 2 * time.Microsecond // so that endless output never piles up in the page
	const betweenLights = 30 * time.Millisecond
	var job *monitor.Job
	lights := func(j *monitor.Job) {
		j.SetPaced(c.paced.Load())
		m.Send(Event{"kind": "lights", "pc": j.CPU.PC, "instruction": j.CPU.Read(j.CPU.PC), "program": j.Program})
	}
	screen := func(text string) {
		m.Send(Event{"kind": "screen", "text": text})
		lights(job)
		if len(text) > 500 {
			time.Sleep(time.Duration(len(text)) * toShowByte)
		}
	}
	terminal := monitor.NewKeyboard(writer(screen))
	go terminal.ReadKeys(c.keys)
	shown := time.Now()
	config := m.config(terminal, m.Disk, func(j *monitor.Job, budget int) cpu.Stop {
		if time.Since(shown) > betweenLights {
			lights(j)
			shown = time.Now()
		}
		return j.CPU.Run(budget)
	})
	config.Mounts["DSK"] = append(config.Mounts["DSK"], c.offers)
	config.Log = writer(func(text string) { screen(strings.ReplaceAll(text, "\n", "\r\n")) })
	config.Mounts["SYS"] = append([]volume.Volume{switched{volume.Protected(m.Disk), &c.diskFirst}}, config.Mounts["SYS"]...)
	for {
		config.Epoch, config.Paced = time.Now(), c.paced.Load()
		job = monitor.NewJob(config)
		if err := job.Run(); err != nil {
			screen(err.Error() + "\r\n")
		}
		job.Close()
		screen("[That job has ended. This is a new one.]\r\n")
	}
}

// A switched volume seems empty while it is off.
type switched struct {
	volume.Volume
	on *atomic.Bool
}

func (s switched) Names(wanted func(string) bool) ([]string, error) {
	if !s.on.Load() {
		return nil, nil
	}
	return s.Volume.Names(wanted)
}
