export function columnTool(): ToolState {
  const outlineAt = (at: Point): Ring => cornersOf(boxAbout(at, getEditor().columnSize / 2)).map(tidy);
  return aiming({
    hint: 'Click to stand a column · Repeat it in a row from the inspector',
    begin(at, pointer) {
      const fields = { outline: outlineAt(at), ...floorFieldOf(pointer) };
      commitAdded('Add a column', addThing(pointer.view.scenario, 'obstacle', 'column', fields));
      return columnTool();
    },
    paint: (context, frame, at) => paintDraft(context, frame, outlineAt(at), true),
  });
}
