package rdfread

import "strings"

// Resolve returns the IRI that a reference stands for under a base, as in RFC 3986, section 5.2.
// Package net/url would percent-encode é, and so name another resource.
func Resolve(base, reference string) string {
	if base == "" || HasScheme(reference) {
		return reference
	}
	root, basePath, baseQuery := splitBase(base)
	if strings.HasPrefix(reference, "//") {
		scheme, _, _ := strings.Cut(root, ":")
		return scheme + ":" + reference
	}
	path, tail := cutBefore(reference, "?#")
	switch {
	case path == "" && strings.HasPrefix(tail, "?"):
		return root + basePath + tail
	case path == "":
		return root + basePath + baseQuery + tail
	case path[0] == '/':
	case basePath == "" && strings.Contains(root, "//"):
		path = "/" + path
	default:
		path = basePath[:strings.LastIndexByte(basePath, '/')+1] + path
	}
	return root + removeDotSegments(path) + tail
}

// HasScheme reports whether an IRI is absolute.
func HasScheme(iri string) bool {
	scheme, rest := cutBefore(iri, ":/?#")
	return scheme != "" && strings.HasPrefix(rest, ":")
}

// splitBase returns "http://a", "/b" and "?c" for "http://a/b?c#d".
func splitBase(base string) (root, path, query string) {
	base, _ = cutBefore(base, "#")
	base, query = cutBefore(base, "?")
	path = base
	if HasScheme(base) {
		_, path, _ = strings.Cut(base, ":")
	}
	if afterSlashes, hasHost := strings.CutPrefix(path, "//"); hasHost {
		_, path = cutBefore(afterSlashes, "/")
	}
	return base[:len(base)-len(path)], path, query
}

// cutBefore cuts a text before the first of some characters.
func cutBefore(text, characters string) (before, rest string) {
	if at := strings.IndexAny(text, characters); at >= 0 {
		return text[:at], text[at:]
	}
	return text, ""
}

func removeDotSegments(path string) string {
	if !strings.Contains(path, "./") && !strings.HasSuffix(path, ".") {
		return path
	}
	rest, isRooted := strings.CutPrefix(path, "/")
	segments := strings.Split(rest, "/")
	var kept []string
	for i, segment := range segments {
		if segment != "." && segment != ".." {
			kept = append(kept, segment)
			continue
		}
		if segment == ".." && len(kept) > 0 {
			kept = kept[:len(kept)-1]
		}
		if i == len(segments)-1 {
			kept = append(kept, "") // the path ends in a slash
		}
	}
	if isRooted {
		return "/" + strings.Join(kept, "/")
	}
	return strings.Join(kept, "/")
}
