// Example is a tview program on this library: a list of powers beside their table.
// Tab goes from one to the other, and Ctrl-C ends it.
package main

import (
	"fmt"
	"log"
	"math"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcellscreen"
)

func main() {
	app := tview.NewApplication().SetScreen(tcellscreen.New(screen.Config{Adaptive: true})) // the one changed line

	table := tview.NewTable().SetSelectable(true, false)
	table.SetBorder(true)
	list := tview.NewList().ShowSecondaryText(false)
	list.SetBorder(true)
	list.SetChangedFunc(func(index int, name, _ string, _ rune) {
		table.SetTitle(name)
		for n := range 500 {
			table.SetCellSimple(n, 0, fmt.Sprint(n))
			table.SetCellSimple(n, 1, fmt.Sprintf("%.0f", math.Pow(float64(n), float64(index+2))))
		}
	})
	for _, name := range []string{"Squares", "Cubes", "Fourth powers"} {
		list.AddItem(name, "", 0, nil)
	}

	app.SetInputCapture(func(key *tcell.EventKey) *tcell.EventKey {
		switch {
		case key.Key() != tcell.KeyTab:
			return key
		case list.HasFocus():
			app.SetFocus(table)
		default:
			app.SetFocus(list)
		}
		return nil
	})
	root := tview.NewFlex().AddItem(list, 20, 0, true).AddItem(table, 0, 1, false)
	if err := app.SetRoot(root, true).EnableMouse(true).Run(); err != nil {
		log.Fatal(err)
	}
}
