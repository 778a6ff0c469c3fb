# yaml-language-server: $schema=../../../vocab/schema.json
extends: ContentForm
labels: {it: Forma del contenuto}
source: The Italian labels are model-labelled
terms:
  - {code: a, labels: {it: dati}}
  - {code: b, labels: {it: immagine}}
  - {code: c, labels: {it: movimento}}
  - {code: d, labels: {it: musica}}
  - {code: e, labels: {it: oggetto}}
  - {code: f, labels: {it: programma}}
  - {code: g, labels: {it: suoni}}
  - {code: h, labels: {it: parlato}}
  - {code: i, labels: {it: testo}}
  - {code: m, labels: {it: forme di contenuto multiple}}
  - {code: z, labels: {it: altra forma di contenuto}}
