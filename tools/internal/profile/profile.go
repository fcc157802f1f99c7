package profile

import (
	"pdp10/cpu"
	"pdp10/monitor"
)

type Profiler struct{}

func New() *Profiler                                     { return nil }
func (*Profiler) Execute(j *monitor.Job, b int) cpu.Stop { return 0 }
func (*Profiler) Encode(j *monitor.Job) []byte           { return nil }
