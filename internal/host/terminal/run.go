package terminal

import (
	"context"
	"errors"
	"fmt"
	"time"
)

var errGone = errors.New("the terminal has gone away")

// An Ending tells how a run ended.
type Ending struct {
	Err          error // the terminal failed
	InputDropped bool  // the window was too busy to get to the end of its input
}

// A supervisor is Run's goroutine. It alone takes the terminal and gives it back.
type supervisor struct {
	*Terminal
	job      *job
	link     *link  // nil while the shell has the terminal
	endInput func() // the window handles what is queued, and then quits
	leaving  bool
	ending   Ending

	readFailed <-chan struct{}
	recheck    <-chan time.Time // when to see whether the job has come to the foreground
	hungUp     <-chan time.Time // when to stop waiting for the SIGHUP of a terminal that has gone
}

// Run shows the window until it quits, Ctrl-C is pressed, ctx is done, or the terminal goes away.
// It returns within a second of the last three, even if the window is stuck. The terminal is then restored.
func (t *Terminal) Run(ctx context.Context, window Window) Ending {
	input, endInput := context.WithCancel(context.Background())
	s := &supervisor{Terminal: t, job: watchJob(), endInput: endInput}
	defer s.job.close()
	defer s.device.Close()
	defer endInput()
	defer s.release()
	defer s.Quit()

	t.Go(func() { t.decodeInput(input.Done(), endInput) })
	t.Go((&loop{Terminal: t, Window: window}).run)
	s.take()
	s.supervise(ctx.Done(), input.Done())
	return s.ending
}

func (s *supervisor) supervise(cancelled, inputEnded <-chan struct{}) {
	var dropInput, abandonWindow <-chan time.Time
	for {
		select {
		// The stages of leaving.
		case <-cancelled:
			cancelled = nil
			s.leave(nil)
		case <-inputEnded:
			inputEnded, s.leaving = nil, true
			dropInput, abandonWindow = time.After(queueWait), time.After(queueWait+finishWait)
		case <-dropInput:
			s.ending.InputDropped = !isClosed(s.quitting)
			s.Quit()
		case <-s.finished:
			return
		case <-abandonWindow:
			return
		case <-s.needAbort:
			return
		case report := <-s.panics:
			panic(report)

		// Job control, and the loss of the terminal.
		case <-s.needSuspend:
			s.suspend()
		case <-s.job.stops:
			s.suspend()
		case <-s.job.continues:
			s.take()
		case <-s.recheck:
			s.take()
		case <-s.readFailed:
			s.readFailed = nil
			if inBackground() {
				s.take()
			} else {
				s.hungUp = time.After(100 * time.Millisecond)
			}
		case <-s.hungUp:
			s.leave(errGone)
		}
	}
}

// take gets the terminal, or sets it up again if it has it. A job in the background waits until it is in the foreground.
func (s *supervisor) take() {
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
			s.leave(fmt.Errorf("cannot use this terminal: %w", err))
			return
		}
		s.link, s.readFailed = link, link.readerDone
	}
}

func (s *supervisor) release() {
	if s.link != nil {
		s.link.close()
		s.link, s.readFailed = nil, nil
	}
}

func (s *supervisor) suspend() {
	if s.job.canStop() && !s.leaving {
		s.release()
		s.recheck = nil
		s.job.stop()
	}
}

// leave begins to end the run. Only the first cause counts.
func (s *supervisor) leave(cause error) {
	if !s.leaving {
		s.leaving, s.ending.Err = true, cause
		time.AfterFunc(inputWait, s.endInput)
	}
}
