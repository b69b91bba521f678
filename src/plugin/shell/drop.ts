import { listen, type EventsKey } from 'ol/events.js';

/** Takes files that are dropped on an element, and tells while some are held over it. */
export function listenToDrops(
  element: HTMLElement,
  onHover: (over: boolean) => void,
  onDrop: (files: File[]) => void,
): EventsKey[] {
  const onFiles = (type: string, action: (transfer: DataTransfer) => void): EventsKey =>
    listen(element, type, (event) => {
      const { dataTransfer } = event as DragEvent;
      if (!dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      onHover(type === 'dragover');
      action(dataTransfer);
    });
  return [
    onFiles('dragover', (transfer) => (transfer.dropEffect = 'copy')),
    onFiles('drop', (transfer) => onDrop([...transfer.files])),
    listen(element, 'dragleave', () => onHover(false)),
  ];
}
