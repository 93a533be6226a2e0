package terminfo

import (
	"os"
	"runtime"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

const benchName = "xterm-256color"

// readInstalled is the least that any loader does: try each directory until a file can be read.
func readInstalled(b *testing.B, dirs []string) []byte {
	for _, dir := range dirs {
		if data, err := os.ReadFile(dir + "/x/" + benchName); err == nil {
			return data
		}
	}
	testenv.Missing(b, "an installed "+benchName)
	return nil
}

func BenchmarkFindAndRead(b *testing.B) {
	dirs := processEnvironment().searchPath(runtime.GOOS).places
	for b.Loop() {
		readInstalled(b, dirs)
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		must(Load(benchName))
	}
}

func BenchmarkDecode(b *testing.B) {
	data := readInstalled(b, processEnvironment().searchPath(runtime.GOOS).places)
	for b.Loop() {
		must(Decode(data))
	}
}

func BenchmarkFirstBuiltin(b *testing.B) {
	for b.Loop() {
		r := must(builtinResolver())
		must(r.resolve(r.index[benchName]))
	}
}

func BenchmarkExpandCup(b *testing.B) {
	e := must(builtin(benchName))
	for b.Loop() {
		must(e.Expand("cup", 23, 79))
	}
}

func BenchmarkSequenceCup(b *testing.B) {
	cup := NewTerminal(must(builtin(benchName)), 0).Sequence("cup")
	var o Output
	for b.Loop() {
		o.Bytes = o.Bytes[:0]
		cup.Append(&o, 1, 23, 79)
	}
}

func BenchmarkCostCup(b *testing.B) {
	cup := NewTerminal(must(builtin(benchName)), 0).Sequence("cup")
	for b.Loop() {
		cup.Cost(1, 23, 79)
	}
}
