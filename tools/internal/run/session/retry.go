package session

import (
	"bytes"
	"errors"
	"io"

	"pdp10/monitor"
	"pdp10/tools/internal/run/batch"
)

// A heldLog keeps what is written to it while it is held.
type heldLog struct {
	to   io.Writer
	held *bytes.Buffer
}

func (l *heldLog) Write(p []byte) (int, error) {
	if l.held != nil {
		return l.held.Write(p)
	}
	return l.to.Write(p)
}

// runWithRetry runs a step, and if that fails, its Retry. The messages are those of the
// retry if it comes to its end, and otherwise those of the first attempt.
func (s *Session) runWithRetry(j *monitor.Job, step batch.Step, core int) error {
	const longestRetry, slice = 500_000_000, 1 << 20 // instructions
	s.log.held = &bytes.Buffer{}
	defer func() {
		s.log.to.Write(s.log.held.Bytes()) // there is nowhere left to report a failure
		s.log.held = nil
	}()
	err := s.Work.Run(j, step, core)
	if !errors.Is(err, batch.ErrFailed) || !s.Source.Mentions("LET") {
		return err
	}
	firstLog, restore := s.log.held, func() {}
	if s.Watcher != nil {
		restore = s.Watcher.SetAside()
	}
	s.log.held, step.Forms = &bytes.Buffer{}, step.Retry
	if err := s.Work.Start(j, step, core); err != nil {
		return err
	}
	ended, end := false, j.CPU.Instructions+longestRetry
	for !ended && j.CPU.Instructions < end {
		j.Step(slice)
		ended, _ = j.Ended()
	}
	if ended && !j.Starved() {
		return s.Work.Finish(j)
	}
	s.log.held = firstLog
	restore()
	return err
}
