package terminfo

import "os"

// openFlags lack O_NONBLOCK, which Go does not offer on WebAssembly.
const openFlags = os.O_RDONLY
