include macros.mac
*ENTRY: a % a comment
*CAT: v
*SEM: binary [rel="a b", role=?R]
*FAM: F
*EX: {}
*FILTERS: [voice=active|passive; agr=[n=?R]]
*EQUATIONS: anc -> aux = have
Obj -> top.agr.num = sg
*COANCHORS: P -> b/p | c/p
