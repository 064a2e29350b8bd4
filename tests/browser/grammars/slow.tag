// Every tree wraps any stretch of the sentence, so a long one takes the parser's worst time.
tree one: s { word 'a' }
tree wrap: s { s! s { s* s! } }
