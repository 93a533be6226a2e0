//go:build !unix

package tty

// KeepOutput does nothing, as no key discards output here.
func (*Device) KeepOutput(bool) error { return nil }
