package project

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

const (
	root   = "../../.."
	module = "github.com/curses/curses/"
)

// floors holds every package that a program can come to link. Each imports only from floors below it.
var floors = map[string]int{
	"internal/ecma48": 0, "internal/tparm": 0, "internal/text": 0, "internal/locale": 0, "internal/tty": 0, "internal/lookup": 0,

	"terminfo": 1,

	"internal/dialect": 2,

	"attr": 3, "color": 3, "acs": 3, "input": 3, "optimize/internal/capability": 3,

	"internal/cell": 4, "internal/ansi": 4, "internal/palette": 4,

	"window": 5, "optimize/internal/motion": 5, "optimize/internal/pen": 5,

	"optimize/internal/device": 6, "screen/internal/observe": 6, "internal/inline": 6,

	"optimize": 7, "screen/internal/guard": 7,

	"screen/internal/conn": 8, "screen/internal/job": 8, "screen/internal/pace": 8,
	"screen/internal/scrollback": 8, "screen/internal/settings": 8, "screen/internal/size": 8,

	"screen/internal/display": 9, "screen/internal/query": 9,

	"screen/internal/events": 10, "screen/internal/sender": 10,

	"screen": 11,

	"screen/screentest": 12,
}

func goList(t *testing.T, args ...string) []string {
	t.Helper()
	list := exec.Command(testenv.Tool(t, "go"), append([]string{"list"}, args...)...)
	list.Dir, list.Stderr = root, t.Output()
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

func TestFloors(t *testing.T) {
	for _, row := range goList(t, "-deps", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./screen/screentest") {
		paths := strings.Fields(row)
		name, ours := strings.CutPrefix(paths[0], module)
		if !ours {
			continue
		}
		floor, placed := floors[name]
		if !placed {
			t.Errorf("%s has no floor", name)
		}
		for _, path := range paths[1:] {
			if imported, ours := strings.CutPrefix(path, module); ours && floors[imported] >= floor {
				t.Errorf("%s, on floor %d, imports %s from floor %d", name, floor, imported, floors[imported])
			}
		}
	}
}
