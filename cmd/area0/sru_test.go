package main

import (
	"io"
	"net"
	"net/http"
	"os/exec"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

func TestResponsesOfARealSRUServer(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	address := listener.Addr().String()
	require.NoError(t, listener.Close())
	server := exec.CommandContext(t.Context(), testkit.Tool(t, "yaz-ztest"), "-S", "tcp:"+address)
	require.NoError(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() })
	require.Eventually(t, func() bool {
		connection, err := net.Dial("tcp", address)
		return err == nil && connection.Close() == nil
	}, time.Minute, 10*time.Millisecond)

	client := http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	searchURL := "http://" + address + "/Default?operation=searchRetrieve&maximumRecords=3&recordSchema=marcxml&"
	// This server finds as many records as the query says.
	search := func(parameters string) result {
		response, err := client.Get(searchURL + parameters)
		require.NoError(t, err)
		body, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		return area0(t, body, "check")
	}
	for _, parameters := range []string{
		"version=1.1&recordPacking=xml", "version=1.2&recordPacking=xml", "version=1.2&recordPacking=string",
		"version=2.0&recordXMLEscaping=xml", "version=2.0&recordXMLEscaping=string",
	} {
		found := search(parameters + "&query=7")
		assert.Contains(t, found.stderr, "3 records: 0 described, 3 not coded", parameters)
		assert.Zero(t, found.status, parameters)

		all := area0(t, nil, "check", searchURL+parameters+"&query=7")
		assert.Contains(t, all.stderr, "7 records: 0 described, 7 not coded", parameters)
		assert.Zero(t, all.status, parameters)

		none := search(parameters + "&query=0")
		assert.Contains(t, none.stderr, "0 records", parameters)
		assert.Zero(t, none.status, parameters)

		refused := search(parameters)
		assert.Contains(t, refused.stderr, "Mandatory parameter not supplied", parameters)
		assert.Equal(t, 2, refused.status, parameters)
	}
}
