title: Dataflow pipeline
