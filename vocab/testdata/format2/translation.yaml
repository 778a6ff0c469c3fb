language: co
name: Corsu
source: A made-up translation
lists:
  ContentForm:
    d: {label: musica, agreement: fs}
    i: testu
  Binding:
    h:
      label: ligatu
      other_labels: [cartunatu, cusgitu]
      forms: {fs: ligata, mp: ~}
      definition: Cù una cuprendula dura.
    "#": {label: anelli, other_labels: classificatore, definition: ~}
    "01": ~
    https://example.org/binding/loose: scioltu
