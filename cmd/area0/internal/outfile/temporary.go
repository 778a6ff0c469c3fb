package outfile

import (
	"errors"
	"os"
	"os/signal"
	"runtime"
	"sync"
	"syscall"
)

// temporaries are the files that a signal must not leave behind.
var temporaries struct {
	sync.Mutex
	files map[string]*os.File
}

func createWatched(name string) (*os.File, error) {
	temporaries.Lock()
	defer temporaries.Unlock()
	if temporaries.files == nil {
		temporaries.files = map[string]*os.File{}
		signals := make(chan os.Signal, 1)
		signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
		// Under nohup a hangup is to be ignored.
		if !signal.Ignored(syscall.SIGHUP) {
			signal.Notify(signals, syscall.SIGHUP)
		}
		go cleanUpOn(signals)
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		temporaries.files[name] = file
	}
	return file, err
}

func removeWatched(name string) {
	temporaries.Lock()
	defer temporaries.Unlock()
	_ = os.Remove(name)
	delete(temporaries.files, name)
}

func cleanUpOn(signals <-chan os.Signal) {
	const killedBy = 128 // plus the signal's number, as shells report it
	number, _ := (<-signals).(syscall.Signal)
	temporaries.Lock()
	for name, file := range temporaries.files {
		// Windows cannot remove an open file.
		_ = file.Close()
		_ = os.Remove(name)
	}
	os.Exit(killedBy + int(number))
}

// IsClosedPipe reports whether err means that the reader of the output has left.
func IsClosedPipe(err error) bool {
	const brokenPipeOnWindows, noDataOnWindows = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) ||
		runtime.GOOS == "windows" && (errors.Is(err, brokenPipeOnWindows) || errors.Is(err, noDataOnWindows))
}
