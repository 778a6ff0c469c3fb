package harvest

import "github.com/area0-project/area0/internal/message"

// mostIdlePages ends a set that goes on for ever with no new record. Real servers
// send some empty pages in a row, where they filter a list after paging it.
const mostIdlePages = 1000

// repeats tells the new records of each page from those of the earlier pages.
type repeats struct {
	seen      map[uint64]struct{} // fingerprints
	count     int                 // of the records that an earlier page had
	idlePages int                 // in a row, with no new record
}

// addPage fails once too many pages have brought nothing new.
func (r *repeats) addPage(fingerprints []uint64) error {
	r.idlePages++
	for _, fingerprint := range fingerprints {
		if _, isRepeat := r.seen[fingerprint]; isRepeat {
			r.count++
		} else {
			r.idlePages = 0
		}
	}
	if r.seen == nil {
		r.seen = map[uint64]struct{}{}
	}
	for _, fingerprint := range fingerprints {
		r.seen[fingerprint] = struct{}{}
	}
	if r.idlePages > mostIdlePages {
		return message.Key("harvest.idle").Err(mostIdlePages)
	}
	return nil
}
