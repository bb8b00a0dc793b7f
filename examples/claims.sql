-- The views that Claims Forecast reads. They run as they are on PostgreSQL and on Spark SQL. The schema is:
--
--   product    (serial, model, built_on, delivered_on, scrapped_on), with one row for each serial
--   claim      (id, serial, failed_on, received_on, odometer, status)
--   claim_line (claim_id, part_number, quantity, amount)

-- Every unit that was built, whether or not its sale is known.
CREATE VIEW forecast_units AS
SELECT serial,
       model,
       built_on     AS produced,
       delivered_on AS in_service,
       scrapped_on  AS retired
FROM product;

-- One row for each part on a claim. The left join keeps a claim that names no part.
CREATE VIEW forecast_claims AS
SELECT claim.serial,
       claim.failed_on        AS failure_date,
       claim.received_on      AS reported,
       claim_line.part_number AS part,
       claim_line.quantity,
       claim.odometer         AS meter,
       claim_line.amount      AS cost
FROM claim
LEFT JOIN claim_line ON claim_line.claim_id = claim.id
WHERE claim.status IS NULL OR claim.status <> 'denied';

-- In place of forecast_units for a large fleet. Units without a claim shrink to one counted row for each set of dates.
-- Units with a claim keep their own rows, so that repeat claims are still seen, and the forecast is the same.
CREATE VIEW forecast_lots AS
SELECT CASE WHEN claimed.serial IS NULL THEN CONCAT('lot of ', MIN(u.serial)) ELSE MIN(u.serial) END AS serial,
       u.model,
       u.produced,
       u.in_service,
       u.retired,
       COUNT(*) AS quantity
FROM forecast_units u
LEFT JOIN (SELECT DISTINCT UPPER(TRIM(serial)) AS serial FROM forecast_claims) claimed
       ON claimed.serial = UPPER(TRIM(u.serial))
GROUP BY claimed.serial, u.model, u.produced, u.in_service, u.retired;
