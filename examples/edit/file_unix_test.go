//go:build unix

package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestReplaceKeepsModeAndOwner(t *testing.T) {
	path := tempFile(t, "old")
	must(t, os.Chmod(path, 0o751))
	if os.Getuid() == 0 {
		must(t, os.Chown(path, 12, 34))
	}
	before, err := os.Stat(path)
	must(t, err)
	must(t, replaceFile(path, "new"))
	after, err := os.Stat(path)
	must(t, err)
	was, is := before.Sys().(*syscall.Stat_t), after.Sys().(*syscall.Stat_t)
	if after.Mode() != before.Mode() || is.Uid != was.Uid || is.Gid != was.Gid {
		t.Errorf("%v %d:%d became %v %d:%d", before.Mode(), was.Uid, was.Gid, after.Mode(), is.Uid, is.Gid)
	}
	if os.SameFile(before, after) {
		t.Error("the file was written in place, which a crash could leave half done")
	}
}

func TestReplaceFollowsLinks(t *testing.T) {
	dir := t.TempDir()
	must(t, os.MkdirAll(dir+"/a/b", 0o700))
	must(t, os.Symlink("a/b", dir+"/shortcut"))
	must(t, os.Symlink("../target", dir+"/a/b/link"))
	must(t, os.Symlink(dir+"/shortcut/link", dir+"/first"))
	for _, content := range []string{"through a dangling link", "through a live link"} {
		must(t, replaceFile(dir+"/first", content))
		expectFile(t, dir+"/a/target", content)
	}
	must(t, os.Symlink("loop", dir+"/loop"))
	if err := replaceFile(dir+"/loop", ""); !errors.Is(err, errLinkLoop) {
		t.Errorf("saving to a loop of links: %v", err)
	}
}

func TestRescueOutlivesTheDirectory(t *testing.T) {
	fallback := t.TempDir()
	f := &file{path: filepath.Join(t.TempDir(), "gone", "f")}
	t.Setenv("TMPDIR", fallback)
	if err := f.save("text"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("saving into a missing directory: %v", err)
	}
	path, err := f.rescue("text")
	if must(t, err); filepath.Dir(path) != fallback {
		t.Errorf("rescued to %s, want it in %s", path, fallback)
	}
	expectFile(t, path, "text")
}
