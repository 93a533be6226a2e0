//go:build unix

package tty

import (
	"errors"
	"os"
	"testing"

	"golang.org/x/sys/unix"
)

// Only macOS needs select, so it is held to poll's answers wherever the tests run.
func TestPollAndSelectAgree(t *testing.T) {
	for name, wait := range map[string]func(waker, int, int16, bool) (bool, error){"poll": waker.wait, "select": waker.waitBySelect} {
		wake, err1 := newWaker()
		pipe, err2 := newWaker()
		if err := errors.Join(err1, err2); err != nil {
			t.Fatal(err)
		}
		expect := func(what string, fd int, event int16, block, wantReady bool, wantErr error) {
			var ready bool
			err := uninterrupted(func() (err error) {
				ready, err = wait(wake, fd, event, block)
				return err
			})
			if ready != wantReady || !errors.Is(err, wantErr) {
				t.Errorf("%s, %s: %v, %v", name, what, ready, err)
			}
		}
		expect("empty", pipe.r, unix.POLLIN, false, false, nil)
		expect("writable", pipe.w, unix.POLLOUT, true, true, nil)
		pipe.set(true)
		wake.set(true)
		wake.set(true)
		expect("interrupted", pipe.r, unix.POLLIN, true, false, os.ErrDeadlineExceeded)
		wake.set(false)
		expect("readable", pipe.r, unix.POLLIN, true, true, nil)
		wake.close()
		pipe.close()
	}
}

func TestALeaseOutlastsItsLastUser(t *testing.T) {
	wake, err := newWaker()
	if err != nil {
		t.Fatal(err)
	}
	defer wake.close()
	finished := 0
	d := &Device{wake: wake, lease: lease{finish: func() { finished++ }}}
	d.lease.with(func() {
		if d.Close(); finished != 0 {
			t.Error("closed under a call")
		}
	})
	d.Close()
	if _, err := d.Read(make([]byte, 1)); finished != 1 || !errors.Is(err, os.ErrClosed) {
		t.Errorf("finished %d times; Read: %v", finished, err)
	}
}
