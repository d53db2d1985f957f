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
	Err   error // the terminal failed
	Early bool  // the window was too busy to get to the end of its input
}

// A supervisor is Run's goroutine. It alone takes the terminal and gives it back.
type supervisor struct {
	*Terminal
	job     *job
	link    *link // nil while the shell has the terminal
	leaving bool
	ending  Ending
	recheck <-chan time.Time // when to see whether the job has come to the foreground
	hungUp  <-chan time.Time // when to stop waiting for the SIGHUP of a terminal that has gone
}

// Run shows the window until it quits, Ctrl-C is pressed, ctx is done, or the terminal
// goes away. It returns within a second of that, with the terminal restored, even if the window is stuck.
func (t *Terminal) Run(ctx context.Context, window Window) Ending {
	s := &supervisor{Terminal: t, job: watchJob()}
	defer s.job.close()
	defer s.device.Close()
	defer close(s.ended)
	defer s.release()
	defer s.Quit()

	t.Go(func() { t.decodeInput(window.Quits) })
	t.Go((&loop{Terminal: t, Window: window}).run)
	s.take()
	s.await(ctx.Done())
	return s.ending
}

func (s *supervisor) await(cancelled <-chan struct{}) {
	var abandon <-chan time.Time
	for quitting := s.quitting; ; {
		var lost chan struct{}
		if s.link != nil {
			lost = s.link.lost
		}
		select {
		case <-cancelled:
			cancelled = nil
			s.leave()
		case <-s.overdue:
			if quitting != nil {
				s.ending.Early, quitting, abandon = true, nil, time.After(finishWait)
				s.Quit()
			}
		case <-quitting:
			quitting, abandon = nil, time.After(turnWait+finishWait)
		case <-s.finished:
			return
		case <-abandon:
			return
		case <-s.hurry:
			return
		case report := <-s.panics:
			panic(report)

		case <-s.suspend:
			s.stop()
		case <-s.job.stops:
			s.stop()
		case <-s.job.continues:
			s.take()
		case <-s.recheck:
			s.take()
		case <-lost:
			s.readFailed()
		case <-s.hungUp:
			s.fail(errGone)
		}
	}
}

// take gets the terminal, or puts it right if it has it. A job in the background waits for its turn.
func (s *supervisor) take() {
	s.recheck = nil
	switch {
	case inBackground():
		s.release()
		s.recheck = time.After(100 * time.Millisecond) // fg sends no signal to a job that is running
	case s.link != nil:
		makeRawAgain()
		nudge(s.spoiled)
	default:
		var err error
		if s.link, err = s.connect(); err != nil {
			s.fail(fmt.Errorf("cannot use this terminal: %w", err))
		}
	}
}

func (s *supervisor) release() {
	if s.link != nil {
		s.link.close()
		s.link = nil
	}
}

func (s *supervisor) stop() {
	if s.job.canStop() && !s.leaving {
		s.release()
		s.recheck = nil
		s.job.stop()
	}
}

func (s *supervisor) readFailed() {
	if inBackground() {
		s.take()
	} else {
		s.hungUp = time.After(100 * time.Millisecond)
	}
}

func (s *supervisor) fail(err error) {
	if !s.leaving {
		s.ending.Err = err
		s.leave()
	}
}

func (s *supervisor) leave() {
	s.leaving = true
	time.AfterFunc(inputWait, func() { s.queueQuit(quitRequest{}) })
}
