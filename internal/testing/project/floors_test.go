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
	"internal/picture/scale": 0, "internal/picture/sixel": 0, "internal/picture/kitty": 0,

	"terminfo": 1,

	"internal/dialect": 2,

	"attr": 3, "color": 3, "acs": 3, "input": 3, "optimize/internal/capability": 3,

	"internal/cell": 4, "internal/ansi": 4, "internal/palette": 4, "internal/picture/blocks": 4,

	"internal/picture": 5,

	"window": 6, "optimize/internal/motion": 6, "optimize/internal/pen": 6,

	"optimize/internal/device": 7, "screen/internal/observe": 7, "internal/inline": 7,

	"optimize": 8, "screen/internal/guard": 8,

	"screen/internal/conn": 9, "screen/internal/job": 9, "screen/internal/pace": 9,
	"screen/internal/scrollback": 9, "screen/internal/settings": 9, "screen/internal/size": 9,

	"screen/internal/display": 10, "screen/internal/query": 10,

	"screen/internal/events": 11, "screen/internal/sender": 11,

	"screen": 12,

	"screen/screentest": 13,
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
