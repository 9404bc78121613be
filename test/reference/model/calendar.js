// Days and months are whole numbers here, so that the next one is `+ 1`.
const MS_PER_DAY = 86_400_000;

export const dayOf = (text) => Date.parse(text) / MS_PER_DAY;
export const dayText = (day) => new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
export const monthOf = (text) => Number(text.slice(0, 4)) * 12 + Number(text.slice(5, 7)) - 1;
export const monthText = (month) => `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}`;
export const calendarMonthOf = (day) => monthOf(dayText(day));

const firstDayOf = (month) => Date.UTC(Math.floor(month / 12), month % 12, 1) / MS_PER_DAY;

/** When one household's meter is read, and so which days each of its bills holds. */
export function meterOf({ readingDay, readings = {} }) {
  function reading(month) {
    const actual = readings[monthText(month)];
    if (actual) return dayOf(actual);
    return Math.min(firstDayOf(month) + readingDay - 1, firstDayOf(month + 1) - 1);
  }

  const opens = (month) => reading(month - 1);
  const closes = (month) => reading(month) - 1;

  function billHolding(day) {
    let month = calendarMonthOf(day) - 1;
    while (closes(month) < day) month += 1;
    return month;
  }

  function daysOf(month) {
    const days = [];
    for (let day = opens(month), last = closes(month); day <= last; day += 1) days.push(day);
    return days;
  }

  return { readingDay, reading, opens, closes, billHolding, daysOf };
}

export function ageOn(day, birthDate) {
  const today = dayText(day);
  const years = Number(today.slice(0, 4)) - Number(birthDate.slice(0, 4));
  return today.slice(5) < birthDate.slice(5) ? years - 1 : years;
}
