// Points at a board's canvas as a hand would, and reads what is painted on it.

/** The board in play or being edited. */
export function board(page) {
  return page.getByRole("application");
}

/** Finds the middle of each cell of a square grid that is fitted with `margin` cells free round it. */
export async function gridOn(page, rows, columns, { margin, largest }) {
  const { x, y, width, height } = await boxOf(page);
  const side = Math.min(Math.floor(Math.min(width / (columns + 2 * margin), height / (rows + 2 * margin))), largest);
  return (row, column) => ({
    x: x + width / 2 + (column + 0.5 - columns / 2) * side,
    y: y + height / 2 + (row + 0.5 - rows / 2) * side,
  });
}

/** The same for the slanted map of the Bloxorz editor. */
export async function mapOn(page, rows, columns) {
  const { x, y, width, height } = await boxOf(page);
  const [sine, cosine] = [Math.sin(0.24), Math.cos(0.24)];
  const project = (across, down) => [across * cosine + down * sine, (down * cosine - across * sine) * 0.76];
  const [right, top, bottom] = [project(columns, rows)[0], project(columns, 0)[1] - 1.3, project(0, rows)[1] + 0.2];
  const side = Math.min(width / (right + 0.45), height / (bottom - top + 0.36), 116);
  return (row, column) => {
    const [across, down] = project(column + 0.5, row + 0.5);
    return { x: x + width / 2 + (across - right / 2) * side, y: y + height / 2 + (down - (top + bottom) / 2) * side };
  };
}

/** Finds a spot on each of a few tubes that stand in one row. `rise` is a share of the canvas's height. */
export async function rackOn(page, count) {
  const { x, y, width, height } = await boxOf(page);
  const pitch = Math.min(width / (count + 0.2), 182);
  return (tube, rise = 0) => ({ x: x + width / 2 + (tube - (count - 1) / 2) * pitch, y: y + height * (0.5 - rise) });
}

async function boxOf(page) {
  await board(page).scrollIntoViewIfNeeded();
  return board(page).boundingBox();
}

export async function tap(page, ...spots) {
  for (const { x, y } of spots) await page.touchscreen.tap(x, y);
}

export async function click(page, ...spots) {
  for (const { x, y } of spots) await page.mouse.click(x, y);
}

/** Draws a finger from one spot to another. */
export async function stroke(page, from, to) {
  const touch = await page.context().newCDPSession(page);
  const halfway = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
  for (const spot of [halfway, to]) await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [spot] });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await touch.detach();
}

/** Taps a control's place twice. The taps bear times a tenth of a second apart, however slow the machine. */
export async function doubleTap(control) {
  await control.scrollIntoViewIfNeeded();
  const [{ x, y, width, height }, page] = [await control.boundingBox(), control.page()];
  const [touch, spot, now] = [await page.context().newCDPSession(page), { x: x + width / 2, y: y + height / 2 }, Date.now() / 1000];
  for (const timestamp of [now, now + 0.1]) {
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [spot], timestamp });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp: timestamp + 0.02 });
    await page.waitForTimeout(100);
  }
  await touch.detach();
}

const WAYS = { U: [0, -1, "ArrowUp"], D: [0, 1, "ArrowDown"], L: [-1, 0, "ArrowLeft"], R: [1, 0, "ArrowRight"] };

/** Swipes across the middle of the board, once for each of the letters U, D, L and R. */
export async function swipe(page, letters) {
  const { x, y, width, height } = await boxOf(page);
  const middle = { x: x + width / 2, y: y + height / 2 };
  for (const [across, down] of [...letters].map((letter) => WAYS[letter])) {
    await stroke(page, middle, { x: middle.x + 80 * across, y: middle.y + 80 * down });
  }
}

/** Presses a key for each character: an arrow for U, D, L and R, and otherwise the character's own. */
export async function press(page, characters) {
  for (const character of characters) await page.keyboard.press(WAYS[character]?.[2] ?? character);
}

/** Waits until the canvas at `spot` is close to `colour`, given as red, green and blue. */
export async function painted(page, spot, colour) {
  const isPainted = ({ spot, colour }) => {
    const canvas = document.querySelector("canvas[role=application]");
    const box = canvas.getBoundingClientRect();
    const [x, y] = [spot.x - box.x, spot.y - box.y].map((length) => (length * canvas.width) / box.width);
    const pixel = canvas.getContext("2d").getImageData(x, y, 1, 1).data;
    return colour.every((channel, index) => Math.abs(channel - pixel[index]) < 30);
  };
  await page.waitForFunction(isPainted, { spot, colour });
}
