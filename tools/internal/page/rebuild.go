package page

import (
	"bytes"
	"fmt"
	"strings"
	"sync/atomic"

	"pdp10/images"
	"pdp10/monitor"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/run/playback"
	"pdp10/tools/internal/run/system"
)

// built are the images of AIM-135 §4.2, in the order of their dialogues.
var built = []string{"mlisp", "mlispc"}

func captions() (all []Event) {
	for _, name := range built {
		steps, _ := images.Steps(name) // it is embedded
		for _, step := range steps {
			all = append(all, Event{"image": strings.ToUpper(name), "does": step.Does})
		}
	}
	return all
}

// A rebuild types those dialogues, a step each time that it is told to. It has a disk of its own.
type rebuild struct {
	next *queue
	over atomic.Bool

	send  func(Event)
	taken int
}

// await says that the step before is done, and waits to be told to go on.
func (b *rebuild) await(images.Step) {
	if b.taken > 0 {
		b.send(Event{"kind": "stepped", "count": b.taken})
	}
	b.next.Read(make([]byte, len("next")))
	b.taken++
}

func (m *Machine) startBuild() *rebuild {
	b := &rebuild{next: newQueue(nil), send: m.Send}
	go func() {
		verdict, err := m.rebuild(b)
		b.over.Store(true)
		if err != nil {
			verdict = "The build failed: " + err.Error()
		}
		m.Send(Event{"kind": "stepped", "count": b.taken, "verdict": verdict})
	}()
	return b
}

func (m *Machine) rebuild(b *rebuild) (verdict string, err error) {
	kit, err := system.Kit()
	if err != nil {
		return "", err
	}
	paper := writer(func(text string) { m.Send(Event{"kind": "paper", "text": text}) })
	for _, name := range built {
		steps, err := images.Steps(name)
		if err != nil {
			return "", err
		}
		config := m.config(monitor.NewPipe(&playback.Typist{Steps: steps, Before: b.await}, paper), volume.Memory(kit), atFullSpeed)
		config.Terminal.Echo, config.Epoch, config.Log = true, images.Epoch, paper
		job := monitor.NewJob(config)
		if err := job.Run(); err != nil {
			return "", err
		}
		file := name + ".sav"
		if shipped, err := system.File(file); err != nil || !bytes.Equal(kit[file], shipped) {
			return "", fmt.Errorf("%s differs from the one on SYS", file)
		}
		verdict += fmt.Sprintf("%s is identical to the one on SYS:, and took %.0f seconds of KA10 time. ", strings.ToUpper(file), float64(job.CPU.Time)/1e9)
	}
	return strings.TrimSpace(verdict), nil
}
