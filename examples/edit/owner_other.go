//go:build !unix

package main

import (
	"io/fs"
	"os"
)

// inheritOwner has nothing to copy: package os knows of owners only on Unix.
func inheritOwner(*os.File, fs.FileInfo) error { return nil }
