package screen

// NewWithPause is New, with a call between finding the ttys and setting their modes, in which a test can break one.
func NewWithPause(cfg Config, pause func()) (*Screen, error) {
	port, err := openPort(&cfg)
	if err != nil {
		return nil, err
	}
	pause()
	return openOn(port, &cfg)
}
