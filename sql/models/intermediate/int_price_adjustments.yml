description: The splits that imported prices are already adjusted for. The mart of an earlier day keeps these, so that it can undo
  an adjustment for a split that was still to come.
