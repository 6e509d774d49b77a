import { describeWithPackages } from "../../../helpers/packages.js";

const dayjs = `
import dayjs from "dayjs";
import "dayjs/locale/ja";
import customParseFormat from "dayjs/plugin/customParseFormat";
import relativeTime from "dayjs/plugin/relativeTime";
import utc from "dayjs/plugin/utc";
dayjs.extend(customParseFormat);
dayjs.extend(relativeTime);
dayjs.extend(utc);`;

describeWithPackages("dayjs", dayjs, {
  "formats and computes": `
    const day = dayjs("2024-01-31T10:20:30");
    return [day.add(1, "month").format("dddd, D MMMM YYYY [à] h:mm A"), day.startOf("week").date(), day.diff("2023-05-01", "month", true), day.set("hour", 3).hour()];`,
  "parses with a plugin": `["31.12.1999", "31.02.1999", "😀"].map((text) => dayjs.utc(text, "DD.MM.YYYY", true)).map((day) => [day.isValid(), JSON.stringify(day)])`,
  "tells relative times in a locale": `[dayjs("2020-01-01").from("2024-03-01"), dayjs("2024-03-05").locale("ja").format("YYYY年MMMD日 dddd")]`,
  "takes and gives a Date": `dayjs.utc(new Date(86400000)).endOf("year").toDate().getTime()`,
  "throws for an invalid date": `dayjs("nothing").toISOString()`,
});

const dateFns = `
import { addBusinessDays, differenceInCalendarDays, eachMonthOfInterval, format, formatDistance, getISOWeek, intervalToDuration, parse, parseISO } from "date-fns";
import { de } from "date-fns/locale/de";`;

describeWithPackages("date-fns", dateFns, {
  "formats in a locale": `[format(new Date(2024, 2, 5, 14, 7), "PPPPp 'é' QQQ", { locale: de }), format(new Date(2024, 11, 30), "do MMM RRRR-II")]`,
  parses: `[parse("5. März 2024", "do MMMM yyyy", new Date(0), { locale: de }), parseISO("2024-W10-2T10:00+02:00"), parseISO("😀")]`,
  computes: `
    const [start, end] = [new Date(2023, 10, 17), new Date(2024, 1, 29, 12)];
    const months = eachMonthOfInterval({ start, end }).map((month) => month.getMonth());
    return [addBusinessDays(start, 7).getDate(), differenceInCalendarDays(end, start), getISOWeek(end), intervalToDuration({ start, end }), formatDistance(start, end), months];`,
  "refuses an invalid date": `format(new Date(NaN), "y")`,
  "refuses an unknown token": `format(new Date(0), "j")`,
});
