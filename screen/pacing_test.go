package screen_test

import (
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/screen"
)

const (
	ms       = time.Millisecond
	sshSized = 1 << 20
)

var adaptive = screen.Config{Adaptive: true}

// simulate runs a subtest on a clock of its own.
func simulate(t *testing.T, name string, test func(*testing.T)) {
	t.Run(name, func(t *testing.T) { synctest.Test(t, test) })
}

func TestKeysShowInTimeOnAnyLink(t *testing.T) {
	for _, what := range []load{waves, scrolling} {
		for _, rate := range []int{6400, 32_000, 250_000, 2_000_000} {
			for _, r := range []route{
				{rtt: 2 * ms, buffer: sshSized}, {rtt: 100 * ms}, {rtt: 300 * ms, buffer: sshSized},
				{rtt: 20 * ms, jitter: 200 * ms, buffer: sshSized}, {rtt: 300 * ms, jitter: 100 * ms, buffer: sshSized},
			} {
				r.rate = rate
				simulate(t, fmt.Sprintf("%s at %d in %v+%v", what.name, rate, r.rtt, r.jitter), func(t *testing.T) {
					l, s := newLink(t, adaptive, r), new(typing)
					l.play(t, s, what, 10*time.Second)
					l.expectNothingLeft(t)
					worst, bound := l.worstKey(s, time.Second, 6*time.Second), r.bound(what)
					skipped, _ := l.skipped(180)
					used := float64(len(l.written)) / 10 / float64(rate)
					t.Logf("worst key %v of %v, %d skipped, %.2f of the link", worst, bound, skipped, used)
					if worst > bound {
						t.Errorf("a key took %v, and may take %v", worst, bound)
					}
					if r.buffer > 0 && s.longestRefresh > 0 {
						t.Errorf("a Refresh took %v", s.longestRefresh)
					}
					if keepsUp := rate > 90*what.size; keepsUp && skipped > 0 || skipped > 0 && used < 0.6 && rate < 30*what.size {
						t.Errorf("%d frames were skipped, with %.2f of the link in use", skipped, used)
					}
					if share := float64(l.asked) / float64(len(l.written)); share > 0.02 {
						t.Errorf("the questions took %.3f of the bytes", share)
					}
				})
			}
		}
	}
}

// st 0.9 answers only DA1, and the WebAssembly build of Ghostty only the question for its status.
func TestOneKindOfAnswerIsEnough(t *testing.T) {
	for _, answered := range []string{da1, askStatus} {
		for _, r := range []route{{rate: 6400, rtt: 300 * ms}, {rate: 32_000, rtt: 20 * ms, jitter: 100 * ms}, {rate: 2_000_000, rtt: 100 * ms}} {
			r.buffer, r.answers = sshSized, func(question string) bool { return question == answered }
			simulate(t, fmt.Sprintf("%q at %d", answered, r.rate), func(t *testing.T) {
				l, s := newLink(t, adaptive, r), new(typing)
				l.play(t, s, waves, 10*time.Second)
				l.expectNothingLeft(t)
				skipped, _ := l.skipped(180)
				if worst := l.worstKey(s, time.Second, 6*time.Second); worst > r.bound(waves) || r.rate > 1e6 && skipped > 0 {
					t.Errorf("a key took %v of %v, and %d frames were skipped", worst, r.bound(waves), skipped)
				}
			})
		}
	}
}

func TestWithoutPacingKeysFallBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := route{rate: 32_000, rtt: 100 * ms, buffer: sshSized}
		l, s := newLink(t, screen.Config{Adaptive: true, Env: []string{"TERM=xterm-256color", "CURSES_ADAPTIVE=0"}}, r), new(typing)
		l.play(t, s, waves, 10*time.Second)
		if worst := l.worstKey(s, 0, time.Hour); worst < 5*time.Second || l.asked > 0 {
			t.Errorf("the worst key took %v, and %d bytes were questions", worst, l.asked)
		}
	})
}

func TestPacingFollowsALinkThatChanges(t *testing.T) {
	fast, slow := route{rate: 2_000_000, rtt: 20 * ms}, route{rate: 32_000, rtt: 20 * ms}
	far, slowAndFar := route{rate: 2_000_000, rtt: 300 * ms}, route{rate: 100_000, rtt: 300 * ms}
	for name, routes := range map[string][2]route{
		"slower": {fast, slow}, "faster": {slow, fast}, "further": {fast, far}, "nearer": {slowAndFar, slow},
		"much slower": {{rate: 64_000, rtt: 100 * ms}, {rate: 6400, rtt: 100 * ms}}, "faster and further": {slow, far},
	} {
		simulate(t, name, func(t *testing.T) {
			routes[0].buffer, routes[1].buffer = sshSized, sshSized
			l, s := newLink(t, adaptive, routes[0]), new(typing)
			l.play(t, s, waves, 3*time.Second)
			l.with(func() { l.route = routes[1] })
			l.play(t, s, waves, 13*time.Second)
			l.expectNothingLeft(t)
			// A longer round trip is known only once the link has run empty, which may take two tries of four seconds.
			skipped, _ := l.skipped(60 * 13)
			t.Logf("worst %v, then %v", l.worstKey(s, 0, 12*time.Second), l.worstKey(s, 8*time.Second, 12*time.Second))
			if worst := l.worstKey(s, 8*time.Second, 12*time.Second); worst > routes[1].bound(waves) || routes[1].rate == fast.rate && skipped > 0 {
				t.Errorf("five seconds after the change a key took %v, and after ten %d frames were skipped", worst, skipped)
			}
		})
	}
}

func TestTheCountRecoversFromLostAndDoubledAnswers(t *testing.T) {
	once := []time.Duration{0}
	when := func(odd func(n int) bool, delays ...time.Duration) func(int) []time.Duration {
		return func(n int) []time.Duration {
			if odd(n) {
				return delays
			}
			return once
		}
	}
	for name, copies := range map[string]func(int) []time.Duration{
		"one is lost":               when(func(n int) bool { return n == 60 }),
		"a few are lost":            when(func(n int) bool { return 60 <= n && n < 64 }),
		"some are lost for a while": when(func(n int) bool { return 20 < n && n < 100 && n%10 == 0 }),
		"a few are doubled":         when(func(n int) bool { return 60 <= n && n < 80 }, 0, 0),
		"two viewers":               when(func(int) bool { return true }, 0, 0),
		"a second viewer lags":      when(func(int) bool { return true }, 0, 150*ms),
		"a second viewer comes":     when(func(n int) bool { return n > 60 }, 0, 30*ms),
		"a second viewer goes":      when(func(n int) bool { return n < 60 }, 0, 30*ms),
	} {
		for _, rate := range []int{32_000, 2_000_000} {
			simulate(t, fmt.Sprint(name, " at ", rate), func(t *testing.T) {
				r := route{rate: rate, rtt: 100 * ms, buffer: sshSized, copies: copies}
				l, s := newLink(t, adaptive, r), new(typing)
				l.play(t, s, waves, 14*time.Second)
				l.expectNothingLeft(t)
				skipped, _ := l.skipped(60 * 6)
				worst := l.worstKey(s, 7*time.Second, 11*time.Second)
				t.Logf("worst %v, then %v; %d skipped", l.worstKey(s, 0, 11*time.Second), worst, skipped)
				if worst > r.bound(waves) || rate > 1e6 && skipped > 0 {
					t.Errorf("a key took %v, and %d frames were skipped", worst, skipped)
				}
			})
		}
	}
}

func TestASilentTerminalCostsOnePauseAndIsPacedWhenItAnswersAgain(t *testing.T) {
	for _, answers := range []int{0, 3, 500} {
		simulate(t, fmt.Sprint("after ", answers), func(t *testing.T) {
			silent := true
			r := route{rate: 2_000_000, rtt: 20 * ms, buffer: sshSized, copies: func(n int) []time.Duration {
				if silent && n > answers {
					return nil
				}
				return []time.Duration{0}
			}}
			l, s := newLink(t, adaptive, r), new(typing)
			l.play(t, s, waves, 8*time.Second)
			if count, longest := l.skipped(0); count > longest+2 || longest > 61 {
				t.Errorf("%d frames were skipped, and %d of them in a row", count, longest)
			}
			l.with(func() { silent, l.route.rate = false, 250_000 })
			l.play(t, s, waves, 8*time.Second)
			if worst := l.worstKey(s, 10*time.Second, 15*time.Second); worst > l.route.bound(waves) || l.Colors() != 1<<24 {
				t.Errorf("once it answered, a key took %v, and it had %d colours", worst, l.Colors())
			}
			l.expectNothingLeft(t)
		})
	}
}

func TestClosingDoesNotWaitAgainForASilentTerminal(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := newLink(t, adaptive, route{rate: 2_000_000, buffer: sshSized, copies: func(int) []time.Duration { return nil }})
		l.play(t, new(typing), waves, 2*time.Second)
		before := time.Now()
		if must(t, l.Close()); time.Since(before) > 0 {
			t.Errorf("Close took %v", time.Since(before))
		}
	})
}

func TestAKnownSpeedPacesWithoutQuestions(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := route{rate: 1920, buffer: sshSized}
		l := newLink(t, screen.Config{Adaptive: true, Term: "xterm-256color", Capabilities: "XT@, BE@, smcup@, u7@, u9@", Baud: 19200}, r)
		l.play(t, new(typing), scrolling, 10*time.Second)
		if queued := time.Until(l.freeAt); queued > r.bound(scrolling) || len(l.sent()) < 9*r.rate || l.asked > 0 {
			t.Errorf("%d bytes were written, of which %d were questions, and the line is %v behind", len(l.sent()), l.asked, queued)
		}
	})
}
