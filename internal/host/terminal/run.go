package terminal

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// How long each stage of leaving may take. If the window is stuck and the terminal reads nothing, they take under a second together.
const (
	inputWait  = 50 * time.Millisecond  // for keys that came just before a signal to be read
	queueWait  = 400 * time.Millisecond // for the window to handle the input that is waiting
	finishWait = 200 * time.Millisecond // for it to finish, beyond that
	outputWait = 100 * time.Millisecond // for the terminal to take what is written
	deviceWait = 150 * time.Millisecond // for its driver
)

// An Ending tells how a run ended.
type Ending struct {
	Err          error // the terminal failed
	InputDropped bool  // the window was too busy to get to the end of its input
}

// Run shows the window until it quits, Ctrl-C is pressed, ctx is done, or the terminal goes away.
// It returns within a second of the last three, even if the window is stuck. The terminal is then restored.
func (t *Terminal) Run(ctx context.Context, window Window) (ending Ending) {
	s := &supervisor{Terminal: t, job: watchJob()}
	defer s.job.close()
	defer s.device.Close()
	defer s.release()

	// Once the input has ended, the window handles what is queued and then quits.
	input, endInput := context.WithCancel(t.finished)
	t.Go(func() { t.decodeInput(input.Done(), endInput) })
	t.Go((&loop{Terminal: t, Window: window}).run)
	ending.Err = s.supervise(ctx.Done(), input.Done())

	waitFor(input.Done(), inputWait)
	endInput()
	if !waitFor(t.finished.Done(), queueWait) {
		ending.InputDropped = !isClosed(t.Quitting())
		t.Quit()
		waitFor(t.finished.Done(), finishWait)
	}
	if report, panicked := context.Cause(t.finished).(panicReport); panicked {
		panic(report)
	}
	return ending
}

// A supervisor takes the terminal and gives it back, as the shell's job control requires. Only Run's goroutine uses it.
type supervisor struct {
	*Terminal
	job        *job
	link       *link // nil while the shell has the terminal
	readFailed <-chan struct{}
	recheck    <-chan time.Time // when to see whether the job has come to the foreground
}

// supervise returns when either channel is closed, or with an error when the terminal fails.
func (s *supervisor) supervise(cancelled, inputEnded <-chan struct{}) error {
	var gone <-chan time.Time
	err := s.acquire()
	for err == nil {
		select {
		case <-cancelled:
			return nil
		case <-inputEnded:
			return nil
		case <-s.needSuspend:
			s.suspend()
		case <-s.job.stops:
			s.suspend()
		case <-s.job.continues:
			err = s.acquire()
		case <-s.recheck:
			err = s.acquire()
		case <-s.readFailed:
			s.readFailed = nil
			if inBackground() {
				err = s.acquire()
			} else {
				gone = time.After(100 * time.Millisecond) // a SIGHUP may be on its way, and then gives the exit status
			}
		case <-gone:
			err = errors.New("the terminal has gone away")
		}
	}
	return err
}

// acquire gets the terminal, or sets it up again if it has it. A job in the background waits until it is in the foreground.
func (s *supervisor) acquire() error {
	s.recheck = nil
	switch {
	case inBackground():
		s.release()
		s.recheck = time.After(100 * time.Millisecond) // fg sends no signal to a job that is running
	case s.link != nil:
		makeRawAgain()
		request(s.needReset)
	default:
		link, err := s.connect()
		if err != nil {
			return fmt.Errorf("cannot use this terminal: %w", err)
		}
		s.link, s.readFailed = link, link.readerDone
	}
	return nil
}

// release restores the terminal, if the supervisor has it.
func (s *supervisor) release() {
	if s.link != nil {
		s.link.close()
		s.link, s.readFailed = nil, nil
	}
}

func (s *supervisor) suspend() {
	if s.job.canStop() {
		s.release()
		s.recheck = nil
		s.job.stop()
	}
}
