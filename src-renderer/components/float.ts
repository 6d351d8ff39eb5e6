import type { Attachment } from 'svelte/attachments';

const GAP = 4;
const MARGIN = 8;

/**
 * Lifts an element into the top layer, where no scrolling ancestor clips it, and keeps it below its anchor, or above
 * where there is more room.
 */
export function floatBeside(anchor: HTMLElement, { matchWidth = false } = {}): Attachment<HTMLElement> {
  return (element) => {
    const { style } = element;
    element.popover = 'manual';
    element.showPopover();

    function place() {
      const box = anchor.getBoundingClientRect();
      const below = innerHeight - box.bottom - GAP - MARGIN;
      const above = box.top - GAP - MARGIN;
      const fitsBelow = below >= Math.min(element.scrollHeight, 280) || below >= above;
      if (matchWidth) style.width = `${box.width}px`;
      const fitsRight = box.left + element.offsetWidth <= innerWidth - MARGIN;
      style.margin = '0';
      style.inset = 'auto';
      style.maxHeight = `${Math.min(360, fitsBelow ? below : above)}px`;
      style.left = `${Math.max(MARGIN, fitsRight ? box.left : box.right - element.offsetWidth)}px`;
      if (fitsBelow) style.top = `${box.bottom + GAP}px`;
      else style.bottom = `${innerHeight - box.top + GAP}px`;
    }

    place();
    addEventListener('resize', place);
    addEventListener('scroll', place, true);
    return () => {
      removeEventListener('resize', place);
      removeEventListener('scroll', place, true);
    };
  };
}
