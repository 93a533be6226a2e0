package project

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
)

const apiRecord = root + "/testdata/api.txt"

var update = flag.Bool("update", false, "add new exported names to the record")

// TestAPI keeps the promise that programs go on working: a line of the record may never go or change.
// The values of constants count too, since programs store key codes and colours in their files.
func TestAPI(t *testing.T) {
	text, err := os.ReadFile(apiRecord)
	if err != nil {
		t.Fatal(err)
	}
	recorded := slices.Collect(strings.Lines(strings.ReplaceAll(string(text), "\r\n", "\n")))
	current := exportedAPI(t)
	for _, line := range recorded {
		if !slices.Contains(current, line) {
			t.Errorf("removed or changed: %s", line)
		}
	}
	if *update && !t.Failed() {
		if err := os.WriteFile(apiRecord, []byte(strings.Join(current, "")), 0o644); err != nil {
			t.Fatal(err)
		}
		return
	}
	for _, line := range current {
		if !slices.Contains(recorded, line) {
			t.Errorf("not recorded; if it is to stay for ever, run this test with -update: %s", line)
		}
	}
}

// exportedAPI returns a sorted line for each exported name, as the compiler sees it.
func exportedAPI(t *testing.T) (lines []string) {
	exports := map[string]string{}
	for _, row := range goList(t, "-deps", "-export", "-f", "{{.ImportPath}} {{.Export}}", "./screen/screentest") {
		path, file, _ := strings.Cut(row, " ")
		exports[path] = file
	}
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	for name := range floors {
		if strings.Contains(name, "internal/") {
			continue
		}
		pkg, err := compiled.Import(module + name)
		if err != nil {
			t.Fatal(err)
		}
		for _, each := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(each); object.Exported() {
				for _, line := range describe(object) {
					lines = append(lines, fmt.Sprintf("%s.%s\n", pkg.Name(), line))
				}
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func describe(object types.Object) []string {
	switch object := object.(type) {
	case *types.TypeName:
		return describeType(object.Type().(*types.Named))
	case *types.Const:
		return []string{object.Name() + " const " + spell(object.Type()) + " = " + object.Val().ExactString()}
	}
	return []string{object.Name() + " " + spell(object.Type())}
}

func describeType(named *types.Named) []string {
	name := named.Obj().Name()
	lines := []string{name + " type " + spell(named.Underlying())}
	if fields, ok := named.Underlying().(*types.Struct); ok {
		lines[0] = name + " type struct"
		// Programs compare and key maps by the types that they hold by value.
		if types.Comparable(named) && !hasPointerMethod(named) {
			lines[0] += " comparable"
		}
		for field := range fields.Fields() {
			if field.Exported() {
				lines = append(lines, name+"."+field.Name()+" field "+spell(field.Type()))
			}
		}
	}
	for method := range types.NewMethodSet(types.NewPointer(named)).Methods() {
		if m := method.Obj().(*types.Func); m.Exported() {
			lines = append(lines, fmt.Sprintf("%s.%s method(%s) %s", name, m.Name(), spell(m.Signature().Recv().Type()), spell(m.Type())))
		}
	}
	return lines
}

func hasPointerMethod(named *types.Named) bool {
	return types.NewMethodSet(types.NewPointer(named)).Len() > types.NewMethodSet(named).Len()
}

// spell leaves out the names of parameters, which programs cannot depend on.
func spell(typ types.Type) string {
	if f, ok := typ.(*types.Signature); ok {
		unnamed := func(list *types.Tuple) *types.Tuple {
			var vars []*types.Var
			for v := range list.Variables() {
				vars = append(vars, types.NewParam(token.NoPos, nil, "", v.Type()))
			}
			return types.NewTuple(vars...)
		}
		typ = types.NewSignatureType(nil, nil, nil, unnamed(f.Params()), unnamed(f.Results()), f.Variadic())
	}
	return types.TypeString(typ, (*types.Package).Name)
}
