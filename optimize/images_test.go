package optimize_test

import (
	"errors"
	"fmt"
	"image"
	imagecolor "image/color"
	"image/draw"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/testing/graphics"
	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/internal/testing/mosaic"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

var testCell = image.Pt(4, 7)

// firstMarks are the first of the marks by which kitty's manual numbers lines and columns.
const firstMarks = "\u0305\u030d\u030e\u0310\u0312\u033d\u033e\u033f\u0346\u034a\u034b\u034c\u0350\u0351\u0352\u0357\u035b\u0363\u0364\u0365"

// A viewing is an engine and a model terminal that has graphics. A sixel image is handed to the model as text:
// each cell that it paints becomes a left half block, in the colours of its two halves.
type viewing struct {
	*player
	terminal *model.Terminal
	kitty    graphics.Kitty
}

func imagePlayer(t testing.TB, changes string, lines, cols int) *player {
	p := newPlayer(t, load(t, "xterm-256color", "Tc, Genuine, "+changes), lines, cols)
	(*cell.Buffer)(p.stack.Compose()).Frame().CellSize = cell.PixelSize{Width: testCell.X, Height: testCell.Y}
	return p
}

func newViewing(t *testing.T, changes string, lines, cols int) *viewing {
	terminal, err := model.New(load(t, "xterm-256color", "Tc, "+changes), lines, cols, model.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &viewing{player: imagePlayer(t, changes, lines, cols), terminal: terminal}
}

func (v *viewing) take(sent string) error {
	for {
		at := graphics.Strings.FindStringIndex(sent)
		if at == nil {
			_, err := v.terminal.Write([]byte(sent))
			return err
		}
		obey := v.drawSixel
		if sent[at[0]+1] == '_' {
			obey = v.kitty.Obey
		}
		_, err := v.terminal.Write([]byte(sent[:at[0]]))
		if err = errors.Join(err, obey(sent[at[0]:at[1]])); err != nil {
			return err
		}
		sent = sent[at[1]:]
	}
}

// halvesOf returns the colours of a cell of an image, or false if it is transparent.
func halvesOf(img image.Image, y, x int) (left, right color.Color, shows bool) {
	at := func(dx, dy int) color.Color {
		r, g, b, a := img.At(x*testCell.X+dx, y*testCell.Y+dy).RGBA()
		shows = a != 0
		return color.RGB(uint8(r), uint8(g), uint8(b))
	}
	left, right = at(0, 0), at(testCell.X-1, testCell.Y-1)
	return left, right, shows
}

func (v *viewing) drawSixel(s string) error {
	img, err := graphics.DecodeSixel(s, 16)
	if err != nil {
		return err
	}
	top, left, known := v.terminal.Cursor()
	lines, cols := v.terminal.Size()
	size := image.Pt(img.Rect.Dx()/testCell.X, img.Rect.Dy()/testCell.Y)
	if !known || top+size.Y >= lines || left+size.X > cols || max(img.Rect.Dx(), img.Rect.Dy()) > 30 {
		return fmt.Errorf("an image of %v at %d,%d is too large, or may scroll the screen", img.Rect, top, left)
	}
	var text strings.Builder
	for i := range size.X * size.Y {
		if l, r, shows := halvesOf(img, i/size.X, i%size.X); shows {
			r1, g1, b1, _ := l.RGB()
			r2, g2, b2, _ := r.RGB()
			fmt.Fprintf(&text, "\x1b[%d;%dH\x1b[38;2;%d;%d;%d;48;2;%d;%d;%dm▌\x1b[m", top+i/size.X+1, left+i%size.X+1, r1, g1, b1, r2, g2, b2)
		}
	}
	_, err = v.terminal.Write([]byte(text.String()))
	v.terminal.ForgetCursor()
	return err
}

func colorOf(c model.Color) color.Color {
	if c == model.Default {
		return color.Default
	}
	return color.RGB(uint8(c>>16), uint8(c>>8), uint8(c))
}

func (v *viewing) seen(y, x int) mosaic.Cell {
	c := v.terminal.Cell(y, x)
	bg := colorOf(c.Pen.Bg)
	if c.Text == "▌" {
		return mosaic.Cell{Text: " ", Left: colorOf(c.Pen.Fg), Right: bg}
	}
	runes, stored := []rune(c.Text), v.kitty.Images[int(c.Pen.Fg&0xffffff)]
	if len(runes) != 3 || runes[0] != 0x10eeee || stored.Image == nil {
		return mosaic.Cell{Text: c.Text, Left: bg, Right: bg}
	}
	if stored.Bounds().Size() != image.Pt(stored.Cols*testCell.X, stored.Lines*testCell.Y) {
		return mosaic.Cell{Text: "stretched"}
	}
	marks := []rune(firstMarks)
	if left, right, shows := halvesOf(stored, slices.Index(marks, runes[1]), slices.Index(marks, runes[2])); shows {
		return mosaic.Cell{Text: " ", Left: left, Right: right}
	}
	return mosaic.Cell{Text: " ", Left: bg, Right: bg}
}

func TestImagesAreTreatedAsText(t *testing.T) {
	const lines, cols = 9, 20
	for changes, asBlocks := range map[string]func(y int) bool{
		"Images=blocks":                     func(int) bool { return true },
		"Images=kitty, " + withMargins:      func(int) bool { return false },
		"Sxl, SixelColors#16, SixelSize#30": func(y int) bool { return y == lines-1 },
	} {
		for seed := range 40 {
			v := newViewing(t, changes, lines, cols)
			if err := v.play(mosaic.New(seed, v.stack, testCell), asBlocks); err != nil {
				t.Fatalf("%s, seed %d: %v\n%v", changes, seed, err, v.terminal)
			}
		}
	}
}

func (v *viewing) play(scene *mosaic.Scene, asBlocks func(y int) bool) error {
	for frame := range 40 {
		if scene.Step(); frame == 30 {
			v.terminal.Scramble()
			v.engine.Invalidate()
		}
		if err := v.take(string(v.update())); err != nil {
			return fmt.Errorf("frame %d: %w", frame, err)
		}
		for y, row := range scene.Want(asBlocks) {
			for x, want := range row {
				if got := v.seen(y, x); got != want {
					return fmt.Errorf("frame %d: cell %d,%d is %v, want %v", frame, y, x, got, want)
				}
			}
		}
		wantY, wantX := v.stack.Compose().Cursor()
		if y, x, known := v.terminal.Cursor(); !known || y != wantY || x != wantX {
			return fmt.Errorf("frame %d: the cursor is at %d,%d, want %d,%d", frame, y, x, wantY, wantX)
		}
		if again := v.update(); len(again) > 0 {
			return fmt.Errorf("frame %d: sent %.80q although nothing had changed", frame, again)
		}
	}
	var last terminfo.Output
	v.engine.Finish(&last)
	if err := v.take(string(last.Bytes)); err != nil || len(v.kitty.Images) > 0 {
		return fmt.Errorf("Finish left %d images: %w", len(v.kitty.Images), err)
	}
	return nil
}

// noise returns an image that fills so many cells.
func noise(seed uint64, lines, cols int) *image.RGBA {
	img, r := image.NewRGBA(image.Rect(0, 0, cols*testCell.X, lines*testCell.Y)), rand.New(rand.NewPCG(seed, 0))
	for i := range img.Pix {
		img.Pix[i] = uint8(r.Uint32()) | uint8(i%4/3*0xff)
	}
	return img
}

func TestAnImageThatIsDrawnAgainCostsNothing(t *testing.T) {
	for _, way := range []string{"blocks", "sixel", "kitty"} {
		p := imagePlayer(t, "Images="+way, 10, 20)
		for frame := range 4 {
			p.stack.Root().Erase()
			p.stack.Root().DrawImage(noise(1, 31, 17))
			if sent := p.update(); len(sent) > 0 != (frame == 0) {
				t.Errorf("%s: frame %d took %d bytes", way, frame, len(sent))
			}
		}
	}
}

func TestSixelSendsOnlyTheCellsThatChangeAndErasesNone(t *testing.T) {
	p, img := imagePlayer(t, "Sxl", 10, 20), noise(1, 10, 20)
	p.stack.Root().DrawImage(img)
	p.update()
	img.Set(5*testCell.X, 2*testCell.Y, imagecolor.White)
	p.stack.Root().DrawImage(img)
	sent := string(p.update())
	if rest := graphics.Strings.ReplaceAllString(sent, "*"); rest != "\x1b[3;6H*\x1b[H" || !strings.Contains(sent, `"1;1;4;7#`) {
		t.Errorf("sent %.200q", sent)
	}
}

func TestSixelIsErasedWhenTheSizeOfACellIsLostInTheSameFrame(t *testing.T) {
	v := newViewing(t, "Sxl, SixelColors#16, SixelSize#30", 10, 20)
	w := v.stack.NewWindow(2, 4, 0, 0)
	for _, change := range []func(){
		func() { w.DrawImage(image.White) },
		func() {
			w.Erase()
			(*cell.Buffer)(v.stack.Compose()).Frame().CellSize = cell.PixelSize{}
		},
	} {
		before := v.terminal.Cell(0, 0)
		change()
		if err := v.take(string(v.update())); err != nil || v.terminal.Cell(0, 0).Text == before.Text {
			t.Fatalf("the first cell still shows %q: %v", before.Text, err)
		}
	}
}

func TestKittyKeepsAnImageForAsLongAsAWindowDoes(t *testing.T) {
	v := newViewing(t, "Images=kitty", 10, 20)
	w, cover := v.stack.NewWindow(4, 8, 0, 0), v.stack.NewWindow(10, 20, 20, 0)
	for _, step := range []struct {
		name         string
		do           func()
		sent, stored int
	}{
		{"drawing", func() { w.DrawImage(noise(1, 4, 8)) }, 1, 1},
		{"moving", func() { w.Move(3, 15) }, 0, 1},
		{"covering", func() { cover.Move(0, 0) }, 0, 1},
		{"uncovering", cover.Hide, 0, 1},
		{"copying", func() { v.stack.Root().Copy(w) }, 0, 1},
		{"drawing another", func() { w.DrawImage(noise(2, 4, 8)) }, 1, 2},
		{"hiding", w.Hide, 0, 2},
		{"closing what is hidden", w.Close, 0, 1},
		{"repainting", v.engine.Invalidate, 1, 1},
		{"erasing", v.stack.Root().Erase, 0, 0},
	} {
		step.do()
		sent := string(v.update())
		if err := v.take(sent); err != nil || strings.Count(sent, "a=T") != step.sent || len(v.kitty.Images) != step.stored {
			t.Fatalf("%s sent %d images and left %d, want %d and %d: %v", step.name, strings.Count(sent, "a=T"), len(v.kitty.Images), step.sent, step.stored, err)
		}
	}
}

func TestKittyCutsAVeryWideImageIntoTiles(t *testing.T) {
	v := newViewing(t, "Images=kitty", 1, 300)
	img := noise(1, 1, 300)
	v.stack.Root().DrawImage(img)
	if err := v.take(string(v.update())); err != nil {
		t.Fatal(err)
	}
	if left, right, _ := halvesOf(img, 0, 260); v.seen(0, 260) != (mosaic.Cell{Text: " ", Left: left, Right: right}) {
		t.Errorf("column 260 shows %v, want %v and %v", v.seen(0, 260), left, right)
	}
}

func TestBlocksOnEveryKindOfTerminal(t *testing.T) {
	// Three cells: red over blue, transparent over white, and flat grey.
	img := image.NewRGBA(image.Rect(0, 0, 3, 2))
	img.Set(0, 0, imagecolor.RGBA{250, 10, 0, 255})
	img.Set(0, 1, imagecolor.RGBA{0, 0, 255, 255})
	img.Set(1, 1, imagecolor.White)
	draw.Draw(img, image.Rect(2, 0, 3, 2), image.NewUniform(imagecolor.Gray{Y: 238}), image.Point{}, draw.Src)
	const utf8 = "LANG=C.UTF-8"
	for _, c := range []struct {
		entry, env string
		options    window.Options
		want       string
	}{
		{"xterm-256color", utf8 + " COLORTERM=truecolor", window.Options{}, "\x1b[38;2;250;10;0;48;2;0;0;255m▀\x1b[0;38;2;255;255;255m▄\x1b[0;48;2;238;238;238m "},
		{"xterm-256color", utf8, window.Options{}, "\x1b[38;5;196;48;5;21m▀\x1b[0;38;5;231m▄\x1b[0;48;5;255m "},
		{"linux", utf8, window.Options{}, "\x1b[31;44m▀\x1b[0;37m▄\x1b[0;47m "},
		{"xterm-256color", "LANG=C", window.Options{}, "\x1b[48;5;90m \x1b[48;5;231m \x1b[48;5;255m "},
		{"xterm-256color", utf8, window.Options{WideAmbiguous: true}, "\x1b[48;5;90m \x1b[48;5;231m \x1b[48;5;255m "},
		{"vt100", utf8, window.Options{}, ":+@"},
		{"foot", utf8 + " NO_COLOR=1", window.Options{}, ":+@"},
	} {
		got := drawn(t, load(t, c.entry, ""), c.env, c.options, func(w *window.Window) { w.DrawImage(img); w.At(0, 3) })
		if got != c.want {
			t.Errorf("%s %s %+v: sent %q, want %q", c.entry, c.env, c.options, got, c.want)
		}
	}
}

func TestEveryEntryTakesAnImage(t *testing.T) {
	for _, e := range acceptedEntries(t) {
		p := newPlayer(t, e, 3, 9)
		blank := len(p.update())
		p.stack.Root().DrawImage(image.White)
		if sent := string(p.update()); len(sent) == 0 || strings.Contains(sent, "\ufffd") || len(p.update()) > 0 {
			t.Errorf("%s: sent %q after %d bytes", e.Name(), sent, blank)
		}
	}
}

func TestAnUnknownWayToShowImagesIsRefused(t *testing.T) {
	_, err := optimize.New(terminfo.NewTerminal(load(t, "xterm", "Images=iterm"), 0), optimize.Options{})
	if err == nil || !strings.Contains(err.Error(), `"iterm", but must be blocks, sixel or kitty`) {
		t.Errorf("got %v", err)
	}
}

// The picture is smooth, with grain. bench/sixel/run measures real photographs.
func BenchmarkPhotograph(b *testing.B) {
	img, r := image.NewRGBA(image.Rect(0, 0, 800, 600)), rand.New(rand.NewPCG(1, 1))
	for i := range img.Pix {
		x, y, component := float64(i/4%800), float64(i/4/800), float64(i%4)
		img.Pix[i] = uint8(120+60*math.Sin(x/(70+20*component))+55*math.Cos(y/(90-20*component))+8*r.Float64()) | uint8(i%4/3*0xff)
	}
	for _, way := range []string{"blocks", "sixel", "kitty"} {
		b.Run(way, func(b *testing.B) {
			for b.Loop() {
				p := newPlayer(b, load(b, "xterm-256color", "Tc, Images="+way), 31, 80)
				p.stack.Root().DrawImage(img)
				b.ReportMetric(float64(len(p.update())), "bytes")
			}
		})
	}
}
