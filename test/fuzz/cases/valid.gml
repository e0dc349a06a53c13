Creator "x"
graph [ directed 1 node [ id 0 label "&#235;&amp;&auml;" block 1 graphics [ x 1 ] ]
node [ id 1 name "b" ] edge [ source 0 target 1 weight 2 ] ]
