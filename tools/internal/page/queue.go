package page

import (
	"io"
	"sync"
)

// A queue is text that the page has sent, and a job has yet to read. The sender never waits.
type queue struct {
	// starved, if set, is called when the reader must wait.
	starved func()

	mu     sync.Mutex
	parts  []string
	closed bool
	more   chan struct{}
}

func newQueue(starved func()) *queue {
	return &queue{starved: starved, more: make(chan struct{}, 1)}
}

// put adds text, which a reader gets in one piece if it has room. No text means the end.
func (q *queue) put(text string) {
	q.mu.Lock()
	if q.closed = q.closed || text == ""; !q.closed {
		q.parts = append(q.parts, text)
	}
	q.mu.Unlock()
	select {
	case q.more <- struct{}{}:
	default:
	}
}

func (q *queue) take(p []byte) (n int, err error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.parts) > 0 {
		n = copy(p, q.parts[0])
		if q.parts[0] = q.parts[0][n:]; q.parts[0] == "" {
			q.parts = q.parts[1:]
		}
	} else if q.closed {
		err = io.EOF
	}
	return n, err
}

func (q *queue) Read(p []byte) (int, error) {
	for {
		if n, err := q.take(p); n > 0 || err != nil {
			return n, err
		}
		if q.starved != nil {
			q.starved()
		}
		<-q.more
	}
}
