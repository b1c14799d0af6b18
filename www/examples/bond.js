// A year's zero-coupon bond at 80% on a flat 15% curve: it yields 25%, and its Z-spread is 1,000 bp.
export const bond = {
  date: "2026-03-31",
  files: [
    { name: "securities.csv", text: "id,name,face,price_pct\nZERO,Бескупонная,1000,80" },
    { name: "flows.csv", text: "id,date,principal\nZERO,2027-03-31,1000" },
    { name: "curves.csv", text: "tenor,rate_pct\n1,15\n10,15" },
  ],
};
