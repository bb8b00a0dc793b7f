-- The two views that Warranty Data reads, for a schema of products, claims and the parts on each claim:
--
--   product    (serial, model, delivered_on, scrapped_on)
--   claim      (id, serial, failed_on, odometer, status)
--   claim_line (claim_id, part_number, quantity)

-- Every unit in service, with or without a claim: the survivors carry most of the information. The filter is for
-- unsold stock. If units in use lack a date too, remove it, so that Warranty Data can warn of them.
CREATE VIEW unmask_units AS
SELECT serial       AS "system",
       delivered_on AS in_service,
       scrapped_on  AS retired,
       model        AS "group"
FROM product
WHERE delivered_on IS NOT NULL;

-- One row for each part on a claim. The left join keeps a claim that names no part, and a claim
-- without a status is kept too.
CREATE VIEW unmask_claims AS
SELECT claim.serial           AS "system",
       claim.failed_on        AS "date",
       claim_line.part_number AS part,
       claim_line.quantity    AS quantity,
       claim.odometer         AS meter
FROM claim
LEFT JOIN claim_line ON claim_line.claim_id = claim.id
WHERE claim.status IS NULL OR claim.status <> 'denied';
