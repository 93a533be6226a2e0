package input

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	gotoken "go/token"
	"go/types"
	"strings"
	"testing"
)

// constants returns every KEY_* constant by its name in the source.
func constants(t *testing.T) map[string]Key {
	t.Helper()
	fset := gotoken.NewFileSet()
	var files []*ast.File
	for name, src := range map[string]any{"codes.go": nil, "": fmt.Sprintf("package input; type Key int32; const Shift = %d", Shift)} {
		file, err := parser.ParseFile(fset, name, src, 0)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	pkg, err := new(types.Config).Check("input", fset, files, nil)
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]Key{}
	for _, name := range pkg.Scope().Names() {
		if c, ok := pkg.Scope().Lookup(name).(*types.Const); ok && strings.HasPrefix(name, "KEY_") {
			n, _ := constant.Int64Val(c.Val())
			all[name] = Key(n)
		}
	}
	return all
}

func TestEveryCodePrintsAsItsName(t *testing.T) {
	irregular := map[string]string{"KEY_BTAB": "KEY_STAB", "KEY_SNEXT": "KEY_SNPAGE", "KEY_SPREVIOUS": "KEY_SPPAGE", "KEY_SRSUME": "KEY_SRESUME"}
	for name, key := range constants(t) {
		want := name
		if regular, ok := irregular[name]; ok {
			want = regular
		}
		if key&Shift != 0 {
			want = "Shift+KEY_" + strings.TrimPrefix(want, "KEY_S")
		}
		if key != KEY_MIN && key != KEY_MAX && key.String() != want {
			t.Errorf("%s prints as %s, want %s", name, key, want)
		}
	}
}

func TestStringAndRune(t *testing.T) {
	for key, want := range map[Key]struct {
		name string
		r    rune
	}{
		'q': {"q", 'q'}, ' ': {"Space", ' '}, '世': {"世", '世'}, 0x200d: {"U+200D", 0x200d},
		0: {"U+0000", 0}, 0x1b: {"U+001B", 0}, KEY_MAX: {"Key(0x1fffff)", 0},
		Alt | 'q': {"Alt+q", 0}, KEY_TAB: {"KEY_TAB", 0}, Ctrl | Alt | KEY_SLEFT: {"Ctrl+Alt+Shift+KEY_LEFT", 0},
	} {
		if r, ok := key.Rune(); key.String() != want.name || r != want.r || ok != (r != 0) {
			t.Errorf("%#x: String() = %s, Rune() = %q, %v; want %s, %q", int32(key), key, r, ok, want.name, want.r)
		}
	}
}
