package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

// A program is a tview layout with its keys. Every key makes tview draw one frame.
type program struct {
	name  string
	panes func(*rand.Rand) []tview.Primitive // side by side; Tab moves the focus to the next
	keys  []string
}

const (
	up, down, pageDown, tab = "\x1bOA", "\x1bOB", "\x1b[6~", "\t"

	items = 1000 // in each widget
)

// browse goes down a line at a time, well past the first screenful, then by pages, and part of the way back.
var browse = slices.Concat(times(150, down), times(3, pageDown), times(75, up))

var programs = []program{
	{"tree beside table", func(r *rand.Rand) []tview.Primitive { return []tview.Primitive{tree(r), table(r)} }, slices.Concat(browse, times(1, tab), browse)},
	{"two lists", func(r *rand.Rand) []tview.Primitive { return []tview.Primitive{list(r), list(r)} }, slices.Concat(browse, times(1, tab), browse)},
	{"table", func(r *rand.Rand) []tview.Primitive { return []tview.Primitive{table(r)} }, browse},
	{"list", func(r *rand.Rand) []tview.Primitive { return []tview.Primitive{list(r)} }, browse},
}

func times(n int, key string) []string { return slices.Repeat([]string{key}, n) }

func (p *program) application(s tcell.Screen) *tview.Application {
	app := tview.NewApplication().SetScreen(s)
	panes, flex, focus := p.panes(rand.New(rand.NewPCG(1, 1))), tview.NewFlex(), 0
	for i, pane := range panes {
		flex.AddItem(pane, 0, i+1, i == 0)
	}
	return app.SetRoot(flex, true).SetInputCapture(func(key *tcell.EventKey) *tcell.EventKey {
		if key.Key() != tcell.KeyTab {
			return key
		}
		focus = (focus + 1) % len(panes)
		app.SetFocus(panes[focus])
		return nil
	})
}

// word makes one up, so that neighbouring rows are as unlike as real names are.
func word(r *rand.Rand) string {
	const consonants, vowels = "bcdfghklmnprstvw", "aeiou"
	var letters []byte
	for range 2 + r.IntN(3) {
		letters = append(letters, consonants[r.IntN(len(consonants))], vowels[r.IntN(len(vowels))])
	}
	return string(letters)
}

func phrase(r *rand.Rand) string {
	words := make([]string, 2+r.IntN(3))
	for i := range words {
		words[i] = word(r)
	}
	return strings.Join(words, " ")
}

func tree(r *rand.Rand) tview.Primitive {
	root := tview.NewTreeNode("/").SetColor(tcell.ColorRed)
	for n := 0; n < items; n++ {
		folder := tview.NewTreeNode(word(r)).SetColor(tcell.ColorGreen)
		for range r.IntN(12) {
			folder.AddChild(tview.NewTreeNode(word(r) + ".txt"))
			n++
		}
		root.AddChild(folder)
	}
	view := tview.NewTreeView().SetRoot(root).SetCurrentNode(root)
	view.SetBorder(true).SetTitle("Tree")
	return view
}

func table(r *rand.Rand) tview.Primitive {
	view := tview.NewTable().SetFixed(1, 0).SetSelectable(true, false)
	for x, heading := range []string{"Number", "Owner   ", "State  ", "   Size", "Note"} {
		view.SetCell(0, x, tview.NewTableCell(heading).SetTextColor(tcell.ColorYellow).SetSelectable(false))
	}
	for y := 1; y <= items; y++ {
		state := tview.NewTableCell("running").SetTextColor(tcell.ColorGreen)
		if r.IntN(4) == 0 {
			state = tview.NewTableCell("failed").SetTextColor(tcell.ColorRed)
		}
		view.SetCellSimple(y, 0, fmt.Sprint(y)).SetCellSimple(y, 1, word(r)).SetCell(y, 2, state)
		view.SetCell(y, 3, tview.NewTableCell(fmt.Sprint(r.IntN(1e6))).SetAlign(tview.AlignRight))
		view.SetCell(y, 4, tview.NewTableCell(phrase(r)).SetExpansion(1))
	}
	view.SetBorder(true).SetTitle("Table")
	return view
}

func list(r *rand.Rand) tview.Primitive {
	view := tview.NewList().ShowSecondaryText(false)
	for range items {
		view.AddItem(phrase(r), "", 0, nil)
	}
	view.SetBorder(true).SetTitle("List")
	return view
}
