package monitor

import (
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
)

// parts is the job as its parts see it: a command.Job and a channel.Job.
type parts struct{ j *Job }

func (p parts) Get(s device.Spec, core int) error {
	im, err := p.j.findImage(s, "SAV")
	if err != nil {
		return err
	}
	if err = p.j.load(s.Base, im, core); err == nil {
		p.j.passSpec(s)
	}
	return err
}

func (p parts) Save(s device.Spec, core int, highExtension string) error {
	p.j.saved = true
	return p.j.save(s, core, highExtension)
}

func (p parts) Load(name string, im *image.Image) error { return p.j.load(name, im, 0) }
func (p parts) Now() time.Time                          { return p.j.now() }
func (p parts) Name() string                            { return p.j.Program }
func (p parts) StartAt(a cpu.Addr)                      { p.j.startAt(a) }
func (p parts) Core() (low, high int)                   { return p.j.segments.low / image.K, p.j.segments.high / image.K }
func (p parts) Grow(size int) bool                      { return size <= p.j.segments.low || p.j.setLow(size) }
func (p parts) Complain(err error)                      { p.j.complain(err) }
func (p parts) End()                                    { p.j.end(nil) }

func (p parts) Continue() bool {
	p.j.running = p.j.continuable
	return p.j.running
}

func (p parts) SetCore(k int) bool {
	if k != 0 {
		return p.j.setLow(k * image.K)
	}
	p.j.reset()
	p.j.continuable, p.j.Program = false, ""
	return p.j.setCore(segments{})
}

func (p parts) Date() (date, minutes cpu.Word) {
	now := p.j.now()
	return dateOf(now), cpu.Word(sinceMidnight(now) / time.Minute)
}
