package main

// This file checks images. It plays the scenes of package mosaic, and reads each cell from a screenshot.

import (
	"fmt"
	"image"
	imagecolor "image/color"
	"io"
	"path/filepath"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/testing/mosaic"
	"github.com/curses/curses/screen"
)

const (
	framesPerScene = 40
	repaintEvery   = 25 // frames
)

var sceneSize = size{12, 40}

// imageEmulators are those that show images as pixels.
func imageEmulators() []emulator {
	rgb := []string{"COLORTERM=truecolor"}
	return []emulator{
		{name: "xterm-vt340", probed: "XTerm", setups: []setup{{term: "xterm-256color", env: rgb}}},
		{name: "foot", probed: "foot", setups: []setup{{term: "foot", env: rgb}}},
		{name: "mlterm", setups: []setup{{term: "mlterm-256color", env: rgb}}},
		{name: "kitty-window", probed: "kitty", setups: []setup{{term: "xterm-kitty", env: rgb}}},
	}
}

// A gallery is a viewer that compares one emulator's pixels with a scene.
type gallery struct {
	*camera
	blank imagecolor.RGBA // the default background
}

func (g *gallery) terminal() *adapter { return g.adapter }

func (g *gallery) picture() image.Image { return trueColors(g.shoot()) }

// show takes a grid whose cells have the colour of their left half as the foreground.
func (g *gallery) show(sent string, want grid) (cursor position, fault string, err error) {
	if cursor, err = g.adapter.send(sent + hideCursor); err != nil {
		return cursor, "", err
	}
	for begun := time.Now(); ; time.Sleep(pollTime) {
		if fault = g.firstFault(want); fault == "" || time.Since(begun) > settleTime {
			return cursor, fault, nil
		}
	}
}

func (g *gallery) firstFault(want grid) string {
	shot, width, height := trueColors(g.shoot()), g.text.Dx()/len(want[0]), g.text.Dy()/len(want)
	for y, row := range want {
		for x, c := range row {
			area := image.Rect(x*width, y*height, (x+1)*width, (y+1)*height)
			if c.text != " " || x > 0 && row[x-1].text != " " {
				area.Min.X++ // a glyph may reach into the next cell
			}
			if x+1 < len(row) && row[x+1].text != " " {
				area.Max.X--
			}
			split := x*width + width/2
			off := g.countOthers(shot, image.Rect(area.Min.X, area.Min.Y, split, area.Max.Y), c.fg) +
				g.countOthers(shot, image.Rect(split, area.Min.Y, area.Max.X, area.Max.Y), c.bg)
			// Nothing is known of a glyph but that it has some ink, and leaves some of its cell.
			if hasInk := off > 0; hasInk != (c.text != " ") || off == area.Dx()*area.Dy() {
				return fmt.Sprintf("cell %v has %d pixels of other colours, and should be %v", position{y, x}, off, c)
			}
		}
	}
	return ""
}

// countOthers counts the pixels of an area that do not have a colour.
func (g *gallery) countOthers(shot *image.RGBA, area image.Rectangle, c color.Color) (count int) {
	want := g.blank
	if red, green, blue, ok := c.RGB(); ok {
		want = imagecolor.RGBA{red, green, blue, 0xff}
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if !alike(shot.RGBAAt(x, y), want) {
				count++
			}
		}
	}
	return count
}

// playScenes plays a scene for each seed.
func (c *check) playScenes() error {
	program, err := filepath.Abs(filepath.Join(c.options.adapters, c.emulator.name))
	if err != nil {
		return err
	}
	camera, err := startCamera(program, sceneSize)
	if err != nil {
		return err
	}
	g := &gallery{camera: camera}
	defer g.stop()
	for seed := c.options.first; seed < c.options.first+c.options.seeds; seed++ {
		p := playback{check: c, viewer: g, label: fmt.Sprintf("%s, scene %d", c.emulator.name, seed)}
		if err := p.playScene(g, seed); err != nil {
			return fmt.Errorf("%s: %w", p.label, err)
		}
	}
	return nil
}

func (p *playback) playScene(g *gallery, seed int) error {
	in, answers := io.Pipe()
	defer answers.Close()
	p.unsent.WriteString("\x1b[m\x1b[H\x1b[2J")
	out, s := &line{playback: p, answers: answers}, p.check.emulator.setups[0]
	scr, err := screen.New(screen.Config{
		Term: s.term, Env: append([]string{"LANG=C.UTF-8"}, s.env...), Capabilities: p.check.options.caps,
		In: in, Out: out, Verbatim: true, Lines: sceneSize.lines, Cols: sceneSize.cols,
	})
	if err != nil {
		return err
	}
	defer scr.Close()
	features, err := out.probe(scr, p.check.emulator.probed)
	if err != nil {
		return err
	}
	cellSize := image.Pt(g.text.Dx()/sceneSize.cols, g.text.Dy()/sceneSize.lines)
	if got := image.Pt(features.CellWidth, features.CellHeight); got != cellSize {
		return fmt.Errorf("the probe gives cells of %v pixels, but they have %v", got, cellSize)
	}
	g.blank.R, g.blank.G, g.blank.B, _ = features.Background.RGB()
	way, _ := scr.Entry().Str("Images")
	scene := mosaic.New(seed, scr, cellSize)
	for frame := range framesPerScene {
		if scene.Step(); frame%repaintEvery == repaintEvery-1 {
			scr.Repaint()
		}
		if err := scr.Refresh(); err != nil {
			return err
		}
		want := gridOf(scene.Want(func(y int) bool { return y == sceneSize.lines-1 && way != "kitty" }))
		y, x := scr.Root().Cursor()
		right, err := p.compare(fmt.Sprint("frame ", frame), want, position{y, x})
		if err != nil {
			return err
		}
		if !right {
			scr.Repaint()
		}
	}
	if err := scr.Close(); err != nil {
		return err
	}
	_, err = p.compare("after Close", plainGrid(sceneSize), position{})
	return err
}

func gridOf(rows [][]mosaic.Cell) grid {
	g := make(grid, len(rows))
	for y, row := range rows {
		for _, c := range row {
			g[y] = append(g[y], cell{text: c.Text, pen: pen{fg: c.Left, bg: c.Right}})
		}
	}
	return g
}
