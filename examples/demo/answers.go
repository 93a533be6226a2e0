package main

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/screen"
)

// probeLimit allows for three round trips on a slow link, and is how long a mute terminal delays the start.
const probeLimit = time.Second

// A fact is one line of what the terminal said of itself.
type fact struct{ label, value string }

// probe asks the terminal. A failure is only one more thing to show, as the screen works all the same.
func probe(scr *screen.Screen) []fact {
	ctx, cancel := context.WithTimeout(context.Background(), probeLimit)
	defer cancel()
	features, err := scr.Probe(ctx)
	if err != nil {
		return []fact{{"No answer", err.Error()}}
	}
	const unknown = "it did not say"
	yes := func(has bool) string { return map[bool]string{true: "yes", false: "no"}[has] }
	listed := func(capability string) string {
		value, _ := scr.Entry().Str(capability)
		return yes(value != "")
	}
	shade := func(c color.Color) string {
		if c == color.Default {
			return unknown
		}
		return c.String()
	}
	return []fact{
		{"Name", cmp.Or(features.Terminal, unknown)},
		{"Foreground", shade(features.Foreground)},
		{"Background", shade(features.Background)},
		{"24-bit colour", yes(scr.Colors() > 256)},
		{"Styled underlines", listed("Smulx")},
		{"Side margins", listed("Cmg")},
		{"Synchronized output", listed("Sync")},
		{"Kitty's keys", yes(features.KittyKeys)},
		{"Whole clusters", yes(features.Graphemes)},
	}
}

// showFacts brings their panel to the top, and opens it the first time.
func (d *desktop) showFacts() {
	const title, valueColumn = "Terminal", 21
	if i := slices.IndexFunc(d.panels, func(p *panel) bool { return p.title == title }); i >= 0 {
		d.activate(i)
		return
	}
	w := d.open(title, green, len(d.facts)+2, 50, 3, 15)
	for y, f := range d.facts {
		w.PrintAt(y, 0, faint, f.label)
		w.PrintAt(y, valueColumn, bold, f.value)
	}
	d.place(d.panels[len(d.panels)-1])
}
