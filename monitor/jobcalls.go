package monitor

import (
	"cmp"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/internal/device"
	"pdp10/monitor/text"
)

// The calls that concern the job itself: its identity, its clocks and its end.

const (
	jobNumber    = 1
	terminalName = 0o646471_200000 // TTY0, in SIXBIT
	jiffy        = time.Second / 60
)

func nothing(*Job, *request) {}

func gives(w cpu.Word) func(*Job, *request) { return func(_ *Job, r *request) { r.SetAC(w) } }

func (j *Job) reset() {
	if err := j.channels.Reset(); err != nil {
		j.complain(err)
	}
	j.enableTraps(0)
	j.tty.SetEcho(true)
	if s := j.segments; s.writable {
		s.writable = false
		j.setCore(s)
	}
	if j.segments.low > 0 {
		j.CPU.Write(image.JobFF, cpu.Word(j.CPU.Read(image.JobSA).Left()))
	}
}

func (j *Job) resetCall(*request) {
	j.reset()
	j.CPU.Flags &= cpu.UserMode
}

func (j *Job) exit(r *request) {
	continuable := r.Word.AC() != 0
	if !continuable {
		j.channels.ReleaseAll(r)
		j.reset()
		if !j.alone {
			j.tty.FreshLine()
			j.tty.Print("\nEXIT\n")
		}
	}
	j.stop(nil, continuable)
}

// dateOf counts days as DEC does: from 1964, in months of 31.
func dateOf(t time.Time) cpu.Word {
	return cpu.Word(max(0, ((t.Year()-1964)*12+int(t.Month())-1)*31+t.Day()-1))
}

func sinceMidnight(t time.Time) time.Duration {
	return t.Sub(time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, t.Location()))
}

func (j *Job) date(r *request)    { r.SetAC(dateOf(j.now())) }
func (j *Job) timer(r *request)   { r.SetAC(cpu.Word(sinceMidnight(j.now()) / jiffy)) }
func (j *Job) msTime(r *request)  { r.SetAC(cpu.Word(sinceMidnight(j.now()) / time.Millisecond)) }
func (j *Job) setDDT(r *request)  { r.Write(image.JobDDT, r.AC()) }
func (j *Job) setName(r *request) { j.Program = text.FromSixbit(r.AC()) }

// runTime is RUNTIM. The accumulator has a job's number, or 0 for this job.
func (j *Job) runTime(r *request) {
	if job := r.AC(); job.Right() > jobNumber && job != cpu.WordMask {
		r.SetAC(0)
		return
	}
	r.SetAC(cpu.Word(j.CPU.Time / uint64(time.Millisecond)))
}

func (j *Job) setPushdownTrap(r *request) {
	r.Write(image.JobAPR, r.AC())
	j.enableTraps(trapPushdown)
}

func (j *Job) sleep(r *request) { j.doze(time.Duration(min(r.AC().Right(), 68)) * time.Second) }

func (j *Job) hibernate(r *request) {
	j.doze(time.Duration(r.AC().Right()) * time.Millisecond)
	r.Skip = true
}

func (j *Job) doze(d time.Duration) {
	d = max(d, jiffy)
	j.slept += d
	if j.tty.Interactive() || j.config.Paced {
		j.tty.Sleep(d)
	}
}

// getTable is GETTAB: the accumulator has item,,table.
func (j *Job) getTable(r *request) {
	const (
		ppns, names, runTimes, configuration, segmentNumbers, diskAreas = 0o2, 0o3, 0o4, 0o11, 0o14, 0o16
		runDevices, runAreas, runNames, runDirectories                  = 0o135, 0o136, 0o137, 0o145

		levelD   = 0o750501 // a time-sharing monitor with disks, LOGIN and two segments
		version  = 0o050300
		thisJob  = 0o777777
		thisHigh = 0o777776
	)
	item, table, now := r.AC().Left(), r.AC().Right(), j.now()
	if table < configuration || table == segmentNumbers || table >= runDevices {
		if item == thisJob || item == thisHigh && j.segments.high > 0 {
			item = jobNumber
		}
	}
	system := text.Pack([]byte("pdp10 KA10 monitor\x00\x00\x00\x00\x00\x00\x00"))
	if table == configuration && int(item) < len(system) {
		r.Answer(system[item])
	} else if w, ok := map[[2]cpu.Addr]cpu.Word{
		{ppns, jobNumber}:           device.OwnPPN,
		{names, jobNumber}:          text.Sixbit(j.Program),
		{runTimes, jobNumber}:       cpu.Word(time.Duration(j.CPU.Time) / jiffy),
		{segmentNumbers, jobNumber}: 0,
		{runDevices, jobNumber}:     text.Sixbit(j.source.Device),
		{runAreas, jobNumber}:       cmp.Or(j.source.PPN, device.OwnPPN),
		{runNames, jobNumber}:       text.Sixbit(j.source.Base),
		{runDirectories, jobNumber}: 0,
		{configuration, 0o10}:       cpu.Word(sinceMidnight(now) / jiffy),
		{configuration, 0o11}:       dateOf(now),
		{configuration, 0o17}:       cpu.Halves(levelD, 0),
		{configuration, 0o34}:       version,
		{configuration, 0o56}:       cpu.Word(now.Year()),
		{configuration, 0o57}:       cpu.Word(now.Month()),
		{configuration, 0o60}:       cpu.Word(now.Day()),
		{configuration, 0o61}:       cpu.Word(now.Hour()),
		{configuration, 0o62}:       cpu.Word(now.Minute()),
		{configuration, 0o63}:       cpu.Word(now.Second()),
		{diskAreas, 0}:              device.MasterPPN,
		{diskAreas, 1}:              device.SystemPPN,
		{diskAreas, 2}:              cpu.Halves(1, 2), // the operator's
		{diskAreas, 3}:              cpu.Halves(2, 5), // for help files
		{diskAreas, 4}:              cpu.Halves(3, 3), // for the queues
	}[[2]cpu.Addr{table, item}]; ok {
		r.Answer(w)
	}
}
