package monitor

import (
	"maps"
	"slices"
	"time"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/monitor/text"
)

// The calls that concern the job itself: its identity, its clocks and its end.

const (
	jobNumber    = 1
	terminalName = 0o646471_200000 // TTY0, in SIXBIT
	ownPPN       = 0o000010_000010
	masterPPN    = 0o000001_000001 // holds the directories
	systemPPN    = 0o000001_000004
	jiffy        = time.Second / 60
)

func nothing(*Job, *request) {}

func gives(w cpu.Word) func(*Job, *request) { return func(_ *Job, r *request) { r.setAC(w) } }

func (j *Job) reset() {
	j.channels = [channelCount]*channel{}
	j.enableTraps(0)
	j.tty.noEcho = false
	if j.segments.low > 0 {
		j.CPU.Write(image.JobFF, cpu.Word(j.CPU.Read(image.JobSA).Left()))
	}
}

func (j *Job) exit(r *request) {
	continuable := r.word.AC() != 0
	if !continuable {
		for n := range j.channels {
			j.release(n)
		}
		if !j.alone {
			j.tty.freshLine()
			j.tty.print("\nEXIT\n")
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

func (j *Job) date(r *request)    { r.setAC(dateOf(j.now())) }
func (j *Job) timer(r *request)   { r.setAC(cpu.Word(sinceMidnight(j.now()) / jiffy)) }
func (j *Job) msTime(r *request)  { r.setAC(cpu.Word(sinceMidnight(j.now()) / time.Millisecond)) }
func (j *Job) runTime(r *request) { r.setAC(cpu.Word(j.CPU.Time / uint64(time.Millisecond))) }
func (j *Job) setDDT(r *request)  { j.write(image.JobDDT, r.ac()) }
func (j *Job) setName(r *request) { j.Program = text.FromSixbit(r.ac()) }

func (j *Job) setPushdownTrap(r *request) {
	j.write(image.JobAPR, r.ac())
	j.enableTraps(trapPushdown)
}

func (j *Job) sleep(r *request) { j.doze(time.Duration(min(r.ac().Right(), 68)) * time.Second) }

func (j *Job) hibernate(r *request) {
	j.doze(time.Duration(r.ac().Right()) * time.Millisecond)
	r.skip = true
}

func (j *Job) doze(d time.Duration) {
	d = max(d, jiffy)
	j.slept += d
	if j.tty.Interactive() || j.config.Paced {
		j.tty.sleep(d)
	}
}

// getTable is GETTAB: the accumulator has item,,table.
func (j *Job) getTable(r *request) {
	const (
		ppns, names, runTimes, configuration, segmentNumbers, diskAreas = 0o2, 0o3, 0o4, 0o11, 0o14, 0o16

		levelD   = 0o750501 // a time-sharing monitor with disks, LOGIN and two segments
		version  = 0o050300
		thisJob  = 0o777777
		thisHigh = 0o777776
	)
	item, table, now := r.ac().Left(), r.ac().Right(), j.now()
	if table < configuration || table == segmentNumbers {
		if item == thisJob || item == thisHigh {
			item = jobNumber
		}
	}
	system := text.Pack([]byte("pdp10 KA10 monitor\x00\x00\x00\x00\x00\x00\x00"))
	if table == configuration && int(item) < len(system) {
		r.answer(system[item])
	} else if w, ok := map[[2]cpu.Addr]cpu.Word{
		{ppns, jobNumber}:           ownPPN,
		{names, jobNumber}:          text.Sixbit(j.Program),
		{runTimes, jobNumber}:       cpu.Word(time.Duration(j.CPU.Time) / jiffy),
		{segmentNumbers, jobNumber}: 0,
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
		{diskAreas, 0}:              masterPPN,
		{diskAreas, 1}:              systemPPN,
	}[[2]cpu.Addr{table, item}]; ok {
		r.answer(w)
	}
}

// temporaryCore is TMPCOR: the accumulator has function,,block, and the block
// a name and an IOWD.
func (j *Job) temporaryCore(r *request) {
	const (
		free, read, readAndDelete, write, list, listAndClear = 0, 1, 2, 3, 4, 5

		capacity = 0o4000
	)
	room := func() int {
		n := capacity
		for _, words := range j.tmpcor {
			n -= len(words) + 1
		}
		return n
	}
	function, block := r.ac().Left(), r.ac().Right()
	if function == free {
		r.answer(cpu.Word(room()))
		return
	}
	name := j.read(block).Left()
	buffer, size := ioWord(j.read(block + 1))
	words, found := j.tmpcor[name]
	count := len(words)
	switch function {
	case read:
	case readAndDelete:
		delete(j.tmpcor, name)
	case write:
		delete(j.tmpcor, name)
		if r.skip = size < room(); r.skip {
			j.tmpcor[name] = j.readBlock(buffer, size)
		}
		r.setAC(cpu.Word(room()))
		return
	case list, listAndClear:
		words, found, count = nil, true, len(j.tmpcor)
		for _, name := range slices.Sorted(maps.Keys(j.tmpcor)) {
			words = append(words, cpu.Halves(name, cpu.Addr(len(j.tmpcor[name]))))
		}
		if function == listAndClear {
			clear(j.tmpcor)
		}
	default:
		return
	}
	if !found {
		r.setAC(cpu.Word(room()))
		return
	}
	j.writeBlock(buffer, words[:min(size, len(words))])
	r.answer(cpu.Word(count))
}
