package screen_test

import (
	"image"
	"maps"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/internal/testing/graphics"
	"github.com/curses/curses/screen"
)

const (
	askCell, askRegisters, askSixelSize = "\x1b[16t", "\x1b[?1;1;0S", "\x1b[?2;4;0S"
	sixelStart, kittyStart              = "\x1bP0;1q", "\x1b_Ga=T"
)

func noisyImage(seed, side int) image.Image {
	img, r := image.NewGray(image.Rect(0, 0, side, side)), rand.New(rand.NewPCG(uint64(seed), 0))
	for i := range img.Pix {
		img.Pix[i] = uint8(r.Uint32())
	}
	return img
}

func sayAtOnce(term *remote, answer string) { term.send(answer) }

// sixelReplies are those of a terminal that has sixel, cells of 6 by 12, and a name.
func sixelReplies(name string) replies {
	return replies{da1: "\x1b[?62;4;22c", da2: "\x1b[>1;1;0c", xtversion: "\x1bP>|" + name + "\x1b\\", askCell: "\x1b[6;12;6t"}
}

func withReplies(r, changes replies) replies {
	maps.Copy(r, changes)
	maps.DeleteFunc(r, func(_, answer string) bool { return answer == "" })
	return r
}

func TestTheWayToShowImagesFollowsTheAnswers(t *testing.T) {
	const blocks, square = "▀", sixelStart + `"1;1;48;48`
	for name, c := range map[string]struct {
		cfg     screen.Config
		replies replies
		want    string
	}{
		"sixel":            {replies: sixelReplies("XTerm(379)"), want: square},
		"a size limit":     {replies: withReplies(sixelReplies("a"), replies{askSixelSize: "\x1b[?2;0;640;25S"}), want: sixelStart + `"1;1;24;24`},
		"a failed query":   {replies: withReplies(sixelReplies("a"), replies{askSixelSize: "\x1b[?2;3;0S"}), want: square},
		"no size of cell":  {replies: withReplies(sixelReplies("a"), replies{askCell: ""}), want: blocks},
		"an absurd cell":   {replies: withReplies(sixelReplies("a"), replies{askCell: "\x1b[6;99999;99999t"}), want: blocks},
		"no sixel":         {replies: withReplies(sixelReplies("a"), replies{da1: "\x1b[?64;14;42c"}), want: blocks},
		"tmux":             {replies: sixelReplies("tmux 3.6a"), want: blocks},
		"zellij as foot":   {cfg: screen.Config{Term: "foot"}, replies: sixelReplies("Zellij(4301)"), want: blocks},
		"Konsole":          {replies: sixelReplies("Konsole 22.12.3"), want: blocks},
		"kitty":            {replies: withReplies(sixelReplies("kitty(0.28.0)"), replies{da1: "\x1b[?62;c"}), want: kittyStart},
		"an old kitty":     {replies: withReplies(sixelReplies("kitty(0.26.5)"), replies{da1: "\x1b[?62;c"}), want: blocks},
		"refused by hand":  {cfg: screen.Config{Capabilities: "Images=blocks"}, replies: sixelReplies("kitty(0.41.1)"), want: blocks},
		"insisted by hand": {cfg: screen.Config{Capabilities: "Images=sixel"}, replies: sixelReplies("tmux 3.6a"), want: square},
	} {
		simulate(t, name, func(t *testing.T) {
			term := newRemote(t, c.cfg, c.replies, sayAtOnce)
			_, err := term.probeWithin(time.Hour)
			must(t, err)
			term.NewWindow(4, 20, 0, 0).DrawImage(noisyImage(1, 8))
			sent := term.during(t, term.Refresh)
			if !strings.Contains(sent, c.want) || graphics.Strings.MatchString(sent) != (c.want != blocks) {
				t.Errorf("sent %.200q, want %q in it", sent, c.want)
			}
			term.expectSilence(t)
		})
	}
}

func TestSixelKeepsWithinTheRegisters(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		term := newRemote(t, screen.Config{}, withReplies(sixelReplies("a"), replies{askRegisters: "\x1b[?1;0;16S"}), sayAtOnce)
		term.expectFeatures(t, screen.Features{Terminal: "a", CellWidth: 6, CellHeight: 12})
		term.Root().DrawImage(noisyImage(1, 50))
		if _, err := graphics.DecodeSixel(graphics.Strings.FindString(term.during(t, term.Refresh)), 16); err != nil {
			t.Error(err)
		}
	})
}

func TestAnAdaptiveScreenFollowsTheSizeOfACellByAsking(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		answers := withReplies(sixelReplies("a"), replies{askStatus: status})
		term := newRemote(t, adaptive, answers, sayAtOnce)
		settled := func() error {
			err := term.Refresh()
			time.Sleep(time.Minute)
			return err
		}
		term.NewWindow(4, 8, 0, 0).DrawImage(noisyImage(1, 8))
		expectInOrder(t, term.during(t, settled), "▀", sixelStart+`"1;1;48;48`)
		synctest.Wait()
		answers[askCell] = "\x1b[6;30;15t"
		term.Resize(10, 32)
		expectInOrder(t, term.during(t, settled), askCell, sixelStart+`"1;1;120;120`)
	})
}

func TestStoredImagesAreFreedOnLeavingAndComeBack(t *testing.T) {
	out, kitty := new(tape), new(graphics.Kitty)
	scr := open(t, screen.Config{Out: out, Capabilities: "Tc, Images=kitty"})
	expectStored := func(name string, call func() error, want int) {
		t.Helper()
		onWholeScreen, _, _ := strings.Cut(out.during(t, call), "\x1b[?1049l") // kitty keeps images by screen
		for _, command := range graphics.Strings.FindAllString(onWholeScreen, -1) {
			must(t, kitty.Obey(command))
		}
		if len(kitty.Images) != want {
			t.Fatalf("after %s the terminal has %d images, want %d", name, len(kitty.Images), want)
		}
	}
	scr.NewWindow(4, 8, 0, 0).DrawImage(noisyImage(1, 8))
	scr.NewWindow(4, 8, 0, 9).DrawImage(noisyImage(2, 8))
	expectStored("Refresh", scr.Refresh, 2)
	expectStored("Suspend", scr.Suspend, 0)
	expectStored("Resume", scr.Resume, 2)
	clear(kitty.Images)
	scr.Resize(10, 30)
	expectStored("a resize", scr.Refresh, 2)
	scr.SetInline(4)
	expectStored("going inline", scr.Refresh, 0)
	scr.SetInline(0)
	expectStored("coming back", scr.Refresh, 2)
	scr.Repaint()
	out.fails(t, scr.Refresh)
	expectStored("Close", scr.Close, 0)
}

func TestSixelKeepsOutOfReservedCells(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out, Capabilities: "Images=sixel"})
	scr.NewWindow(4, 8, 0, 0).DrawImage(noisyImage(1, 8))
	scr.Reserve(1, 8, 0, 0, true)
	expectInOrder(t, out.during(t, scr.Refresh), sixelStart+`"1;1;80;60`)
	scr.Reserve(1, 8, 0, 0, false)
	expectInOrder(t, out.during(t, scr.Refresh), sixelStart+`"1;1;80;20`)
}

func TestImagesFromManyGoroutines(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out, Capabilities: "Tc, Images=kitty"})
	var drawing sync.WaitGroup
	for n := range 4 {
		drawing.Go(func() {
			w := scr.NewWindow(4, 8, 0, 9*n)
			for frame := range 20 {
				w.DrawImage(noisyImage(100*n+frame, 8))
				if scr.Resize(10+frame%2, 40); scr.Refresh() != nil {
					t.Error("a Refresh failed")
				}
			}
		})
	}
	drawing.Wait()
	var kitty graphics.Kitty
	for _, command := range graphics.Strings.FindAllString(strings.Join(out.take(), ""), -1) {
		must(t, kitty.Obey(command))
	}
	if len(kitty.Images) != 4 {
		t.Errorf("the terminal has %d images", len(kitty.Images))
	}
}

func TestAVideoOnASlowLinkSkipsFrames(t *testing.T) {
	for way, start := range map[string]string{"sixel": sixelStart, "kitty": kittyStart} {
		for _, rate := range []int{16_000, 250_000} {
			simulate(t, way, func(t *testing.T) {
				const frames = 300
				l := newLink(t, screen.Config{Adaptive: true, Capabilities: "Tc, Images=" + way}, route{rate: rate, rtt: 50 * ms, buffer: sshSized})
				w := l.NewWindow(8, 16, 0, 0)
				for frame := range frames {
					w.DrawImage(noisyImage(frame, 160))
					must(t, l.Refresh())
					time.Sleep(time.Second / 30)
				}
				sent := l.sent()
				shown := strings.Count(sent, start)
				var behind time.Duration
				l.with(func() { behind = time.Until(l.freeAt) })
				if oneFrame := l.timeFor(len(sent) / shown); shown < 2 || shown > frames/2 || behind > 2*oneFrame+time.Second/2 {
					t.Errorf("at %d bytes a second, %d frames of %v each were sent, and the link is %v behind", rate, shown, oneFrame, behind)
				}
			})
		}
	}
}
