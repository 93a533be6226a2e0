package display

import (
	"image"
	"maps"
	"strings"
	"testing"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/testing/graphics"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen/internal/scrollback"
	"github.com/curses/curses/screen/internal/settings"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

func startDisplay(t *testing.T) (*Display, *window.Stack) {
	entry, err := terminfo.Load("xterm-256color")
	if err != nil {
		t.Fatal(err)
	}
	stack := window.NewStack(10, 40, window.Options{})
	d, err := New(Config{
		Stack: stack, Requests: settings.NewRequests(false), Scrollback: scrollback.New(false),
		Entry: entry, Options: optimize.Options{Env: []string{"LANG=C.UTF-8"}},
	})
	if err != nil {
		t.Fatal(err)
	}
	d.Start()
	return d, stack
}

func TestANewSizeOfCellPutsNoFrameInsideForeignOutput(t *testing.T) {
	for _, foreign := range []bool{false, true} {
		d, stack := startDisplay(t)
		stack.Root().DrawImage(image.White)
		var out terminfo.Output
		if d.CommitAndAppendFrame(&out, false); foreign {
			d.AppendForeignStart(&out)
		}
		d.Wrote(len(out.Bytes), false)
		if d.SetCellSize(cell.PixelSize{Width: 6, Height: 12}, true); d.Waiting() == foreign {
			t.Errorf("with foreign output %v, that a frame is waiting is %v", foreign, d.Waiting())
		}
	}
}

func TestUndoFreesTheImagesOfEveryEngine(t *testing.T) {
	d, stack := startDisplay(t)
	var kitty graphics.Kitty
	obey := func(k *graphics.Kitty, sent string) {
		for _, command := range graphics.Strings.FindAllString(sent, -1) {
			if err := k.Obey(command); err != nil {
				t.Fatal(err)
			}
		}
	}
	for n, amendments := range []string{"Tc, Images=kitty", "Tc, Images=kitty", "Images=blocks"} {
		if err := d.Amend(amendments, false); err != nil {
			t.Fatal(err)
		}
		stack.NewWindow(1+n, 9, 0, 10*n).DrawImage(image.White)
		var out terminfo.Output
		d.CommitAndAppendFrame(&out, false)
		d.Wrote(len(out.Bytes), false)
		obey(&kitty, string(out.Bytes))

		undo, _ := d.Undo()
		onWholeScreen, _, _ := strings.Cut(string(undo), "\x1b[?1049l")
		after := graphics.Kitty{Images: maps.Clone(kitty.Images)}
		if obey(&after, onWholeScreen); len(kitty.Images) != min(n+1, 2) || len(after.Images) > 0 {
			t.Errorf("frame %d: of %d images, %q leaves %d", n, len(kitty.Images), undo, len(after.Images))
		}
	}
}
