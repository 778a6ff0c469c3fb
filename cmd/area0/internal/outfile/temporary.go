package outfile

import (
	"crypto/rand"
	"os"
	"os/signal"
	"path/filepath"
	"sync"
	"syscall"
)

// temporaries are the files that a signal must not leave behind.
var temporaries struct {
	sync.Mutex
	files map[string]*os.File
}

// runID keeps the temporary files of two runs apart.
var runID = rand.Text()[:12]

// temporaryName repeats the name of the destination. So where the file system takes two
// names for one, as a.xml and A.xml on Windows and macOS, their temporary files collide too.
func temporaryName(destination string) string {
	const longest = 200 // leaves room within the usual 255 bytes
	folder, name := filepath.Split(destination)
	if len(name) > longest {
		name = rand.Text()
	}
	return filepath.Join(folder, ".area0-"+runID+"-"+name+".tmp")
}

// createTemporary creates a file that is removed if a signal ends the program.
func createTemporary(name string) (*os.File, error) {
	temporaries.Lock()
	defer temporaries.Unlock()
	if temporaries.files == nil {
		temporaries.files = map[string]*os.File{}
		watchSignals()
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, err
	}
	temporaries.files[name] = file
	return file, nil
}

func removeTemporary(name string) {
	temporaries.Lock()
	defer temporaries.Unlock()
	_ = os.Remove(name)
	delete(temporaries.files, name)
}

func watchSignals() {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	// Under nohup a hangup is to be ignored.
	if !signal.Ignored(syscall.SIGHUP) {
		signal.Notify(signals, syscall.SIGHUP)
	}
	go cleanUpOn(signals)
}

func cleanUpOn(signals <-chan os.Signal) {
	const killedBy = 128 // plus the signal's number, as shells report it
	number, _ := (<-signals).(syscall.Signal)
	// The lock is never released, so that no file is created before the exit.
	temporaries.Lock()
	for name, file := range temporaries.files {
		// Windows cannot remove an open file.
		_ = file.Close()
		_ = os.Remove(name)
	}
	os.Exit(killedBy + int(number))
}
